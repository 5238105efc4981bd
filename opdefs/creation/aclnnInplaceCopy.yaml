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
  src: { type: tensor, rank: 0..8, dtypes: *dtypes, passAs: ND }
rules:
  - use: broadcastsTo(src, selfRef.shape)
  - accept: selfRef.empty
  - when: src.dtype !== selfRef.dtype
    require: '[src, selfRef].every((x) => !float8s.includes(x.dtype) && x.dtype !== float8_e8m0)'
    products: before-950
    status: 561103
    message: src is {src.dtype} and selfRef is {selfRef.dtype}, but this product converts no 8-bit floats
  - { use: 'receivesFormat(selfRef, src)', when: 'src.shape === selfRef.shape' }
