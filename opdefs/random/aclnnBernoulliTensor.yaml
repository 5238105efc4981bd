# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBernoulliTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self:
    type: tensor
    rank: 0..8
    formats: public
    dtypes: { all: [floats, float64], ascend-950: [+integers, +bool] }
  prob: { type: tensor, rank: 0..8, formats: public, dtypes: [float32, float16, float64] }
  seed: int64
  offset: int64
  out:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes: { all: [floats, float64], ascend-950: [+integers, +bool] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: { a2-a3: [+integers, +bool] } }
      prob: { dtypes: { from-a2: [+bfloat16] } }
      out: { dtypes: { a2-a3: [+integers, +bool] } }
