# yaml-language-server: $schema=../opdef.schema.json
format: 1
# The input is halved along an axis, and one half gates the other.
family: gate
params:
  x: { type: tensor, rank: 1..8, dtypes: floats }
  dim: { type: int64, default: -1, note: The axis to halve. }
  out: { type: tensor, direction: out, defaultShape: 'gateHalfShape(x, dim)', dtype: x.dtype, contiguous: true }
rules:
  - { use: 'axis(dim, x)', status: 561002 }
  - { use: 'gateSplits(x, dim)', status: 561002 }
example: { x: 'float32[2, 32]', dim: -1 }
