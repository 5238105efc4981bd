# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTrace
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  self:
    type: tensor
    rank: 2
    formats: public
    dtypes:
      all: [reals, complexes, bool]
      atlas-training, atlas-inference: [+bfloat16]
  out:
    type: tensor
    direction: out
    formats: public
    dtypes:
      all: [floats, complexes, int64, float64]
      atlas-training, atlas-inference: [+bfloat16]
changes:
  9.2.0-beta.2: { products: servers }
