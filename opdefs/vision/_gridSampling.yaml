# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: gridSampling
let:
  positions: grid.shape.slice(1, -1)
  sampled: 'input.rank === 5 && input.format === NDHWC ? [input.shape[0], ...positions, input.shape[-1]] : [...input.shape.slice(0, 2), ...positions]'
params:
  input: { type: tensor, dtypes: [float16, float32, bfloat16, float64] }
  grid:
    type: tensor
    dtype: input.dtype
    note: Where to sample, from -1 to 1, with the coordinates on the last axis and x first.
  interpolationMode: { type: int64, values: { bilinear: 0, nearest: 1 }, default: bilinear }
  paddingMode: { type: int64, values: gridPadding, default: zeros, note: What lies outside input. }
  alignCorners:
    type: bool
    default: false
    note: Puts -1 and 1 at the centres of the corner pixels, not at their edges.
rules:
  - use: 'between(interpolationMode, 0, input.rank === 4 ? 2 : 1)'
  - use: between(paddingMode, 0, 2)
  - require: grid.shape[0] === input.shape[0] && grid.shape[-1] === input.rank - 2
    message: grid has shape {grid.shape}, but must start with {input.shape[0]} and end with {input.rank - 2}
