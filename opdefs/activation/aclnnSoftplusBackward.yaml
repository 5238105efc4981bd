# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSoftplusBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  gradOutput: { type: tensor, rank: 0..8, formats: public, dtypes: [floats, float64] }
  self: { type: tensor, rank: 0..8, formats: public, dtypes: { all: [floats, float64], a2-a3: [+integers, +bool] } }
  beta: scalar
  threshold: scalar
  gradInput: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: [floats, float64] }
changes:
  9.2.0-beta.2:
    products: [atlas-training, from-a2]
    params:
      self: { dtypes: { ascend-950: [+integers, +bool] } }
