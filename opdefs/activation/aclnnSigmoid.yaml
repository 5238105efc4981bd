# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSigmoid
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 0..8
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  out:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: { from-a2: [+integers, +complexes, +float64, +bool] } }
      out: { dtypes: { from-a2: [+complexes, +float64] } }
