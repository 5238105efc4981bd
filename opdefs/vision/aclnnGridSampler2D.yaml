# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGridSampler2D
summary: Samples images at the positions that a grid gives.
extends: gridSampling
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  input: { type: tensor, rank: 4, dtypes: { all: [float16, float32, bfloat16, float64], atlas-inference: [-bfloat16] } }
  grid: { type: tensor, rank: 4 }
  interpolationMode: { type: int64, values: { bilinear: 0, nearest: 1, bicubic: 2 } }
  paddingMode: int64
  alignCorners: bool
  out: { type: tensor, direction: out, shape: sampled, dtype: input.dtype }
rules:
  - require: '!input.shape.slice(-2).includes(0)'
    message: input has shape {input.shape}, but its height and width must not be 0
  - accept: input.empty || grid.empty
  - require: interpolationMode !== 2 || (on('from-a2') && input.dtype !== float64)
    message: "'bicubic' is not available for {input.dtype} on this product"
changes:
  8.5.0:
    params:
      input: { dtypes: [-bfloat16] }
  9.0.0:
    params:
      input: { dtypes: { before-950: [-bfloat16] } }
