# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCtcLoss
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  logProbs:
    type: tensor
    rank: 2..3
    formats: public
    dtypes:
      all: [floats, float64]
      atlas-training, atlas-inference: [+bfloat16]
  targets: { type: tensor, formats: public, dtypes: [indices, float32, float16, bool] }
  inputLengths: ints
  targetlengths: ints
  blank: int64
  zeroInfinity: bool
  negLogLikelihoodOut:
    type: tensor
    direction: out
    formats: public
    dtypes:
      all: [floats, float64]
      atlas-training, atlas-inference: [+bfloat16]
  logAlphaOut:
    type: tensor
    direction: out
    formats: public
    dtypes:
      all: [floats, float64]
      atlas-training, atlas-inference: [+bfloat16]
changes:
  8.1.RC1, 8.5.0:
    params:
      logProbs: { dtypes: [-float64] }
      targets: { dtypes: { 'atlas-training, atlas-inference': [-floats, -bool] } }
      negLogLikelihoodOut: { dtypes: [-float64] }
      logAlphaOut: { dtypes: [-float64] }
  9.0.0:
    params:
      logProbs: { dtypes: [-float64] }
      targets: { dtypes: [-float32, -float16, -bool] }
      negLogLikelihoodOut: { dtypes: [-float64] }
      logAlphaOut: { dtypes: [-float64] }
