# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGridSampler3DBackward
summary: Computes the gradients of gridSampler3D.
extends: gridSamplingBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: tensor
  input: { type: tensor, rank: 5 }
  grid: { type: tensor, rank: 5 }
  interpolationMode: int64
  paddingMode: int64
  alignCorners: bool
  outputMask: bools
  inputGrad: { type: tensor, direction: out }
  gridGrad: { type: tensor, direction: out }
example: { gradOutput: 'float32[1, 2, 2, 2, 2]', input: 'float32[1, 2, 4, 4, 4]', grid: 'float32[1, 2, 2, 2, 3]' }
