# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCtcLossBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOut:
    type: tensor
    rank: 1
    formats: public
    dtypes:
      all: [floats, float64]
      atlas-training, atlas-inference: [+bfloat16]
  logProbs:
    type: tensor
    rank: 3
    formats: public
    dtypes:
      all: [floats, float64]
      atlas-training, atlas-inference: [+bfloat16]
  targets: { type: tensor, formats: public, dtypes: indices }
  inputLengths: ints
  targetLengths: ints
  negLogLikelihood:
    type: tensor
    formats: public
    dtypes:
      all: [floats, float64]
      atlas-training, atlas-inference: [+bfloat16]
  logAlpha:
    type: tensor
    rank: 3
    formats: public
    dtypes:
      all: [floats, float64]
      atlas-training, atlas-inference: [+bfloat16]
  blank: int64
  zeroInfinity: bool
  out:
    type: tensor
    direction: out
    rank: 3
    formats: public
    dtypes:
      all: [floats, float64]
      atlas-training, atlas-inference: [+bfloat16]
changes:
  8.1.RC1, 8.5.0:
    products: [atlas-training, from-a2]
    params:
      targets: { dtypes: [+float32, +float16, +bool] }
