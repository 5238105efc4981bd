# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConfusionTranspose
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 1..8, formats: public, dtypes: [integers, unsigned, floats] }
  perm: ints
  shape: ints
  transpose_first: bool
  out: { type: tensor, direction: out, formats: public, dtypes: [integers, unsigned, floats] }
