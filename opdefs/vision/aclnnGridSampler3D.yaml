# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGridSampler3D
summary: Samples volumes at the positions that a grid gives.
extends: gridSampling
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  input: { type: tensor, rank: 5, formats: [NCDHW, NDHWC, ND] }
  grid: { type: tensor, rank: 5 }
  interpolationMode: int64
  paddingMode: int64
  alignCorners: bool
  out: { type: tensor, direction: out, formats: [NCDHW, NDHWC, ND], shape: sampled, dtype: input.dtype }
rules:
  - require: '!input.shape.slice(-2).includes(0)'
    message: input has shape {input.shape}, but its last two axes must not be empty
  - accept: input.empty || grid.empty
  - require: input.dtype !== bfloat16
    message: input is {input.dtype}, which this product cannot sample
    products: atlas-training
example: { input: 'float32[1, 2, 4, 4, 4]', grid: 'float32[1, 2, 2, 2, 3]' }
