# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceCopy
summary: Copies src into a tensor, broadcasting and casting it.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  selfRef:
    type: tensor
    direction: inout
    writeOnly: true
    rank: 0..8
    dtypes: &dtypes [reals, bfloat16, unsigned, bool, complexes, float8s, float8_e8m0]
  src: { type: tensor, rank: 0..8, dtypes: *dtypes }
rules:
  - use: broadcastsTo(src, selfRef.shape)
