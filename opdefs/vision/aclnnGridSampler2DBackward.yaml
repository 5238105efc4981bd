# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGridSampler2DBackward
summary: Computes the gradients of gridSampler2D.
extends: gridSamplingBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: tensor
  input: { type: tensor, rank: 4, dtypes: [floats, float64] }
  grid: { type: tensor, rank: 4 }
  interpolationMode: { type: int64, values: { bilinear: 0, nearest: 1, bicubic: 2 } }
  paddingMode: int64
  alignCorners: bool
  outputMask: bools
  inputGrad: { type: tensor, direction: out }
  gridGrad: { type: tensor, direction: out }
rules:
  - require: '!input.shape.slice(-2).includes(0)'
    message: input has shape {input.shape}, but its height and width must not be 0
example: { gradOutput: 'float32[1, 2, 3, 3]', input: 'float32[1, 2, 4, 4]', grid: 'float32[1, 3, 3, 2]' }
