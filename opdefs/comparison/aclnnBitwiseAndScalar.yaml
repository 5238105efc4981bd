# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBitwiseAndScalar
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [integers, uint16, bool] }
  other: { type: scalar, dtypes: [integers, uint16, bool] }
  out:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes:
      all: [reals, uint16, bool]
      atlas-training, atlas-inference: [+bfloat16]
changes:
  8.1.RC1, 8.5.0:
    params:
      out: { dtypes: { ascend-950: [+complexes, +uint32, +uint64] } }
