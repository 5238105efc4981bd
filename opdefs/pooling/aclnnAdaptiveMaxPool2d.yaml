# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaptiveMaxPool2d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self:
    type: tensor
    rank: 3..4
    formats: [NCHW, NHWC, NCL]
    dtypes: { all: [floats, float64], atlas-training: [+bfloat16] }
  outputSize: ints
  outputOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: [NCHW, NHWC, NCL]
    dtypes: { all: [floats, float64], atlas-training: [+bfloat16] }
  indicesOut: { type: tensor, direction: out, rank: 3..4, formats: [NCHW, NHWC, NCL], dtypes: int64 }
