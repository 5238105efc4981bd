# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDiagFlat
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  self:
    type: tensor
    rank: 1..8
    formats: public
    dtypes:
      all: [reals, bool, complex64]
      atlas-training, atlas-inference: [+bfloat16]
  diagonal: int64
  out:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes:
      all: [reals, bool, complex64]
      atlas-training, atlas-inference: [+bfloat16]
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: servers }
