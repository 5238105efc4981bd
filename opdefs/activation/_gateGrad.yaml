# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: gateGrad
params:
  gradY: { type: tensor, dtype: x.dtype, note: The gradient of the forward result. }
  x: { type: tensor, rank: 1..8, dtypes: floats, note: The forward input. }
  dim: { type: int64, default: -1, note: The axis that was halved. }
  out: { type: tensor, direction: out, defaultShape: x.shape, dtype: x.dtype, contiguous: true }
example: { gradY: 'float32[2, 16]', x: 'float32[2, 32]', dim: -1 }
