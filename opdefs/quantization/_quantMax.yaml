# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantMax
params:
  x: { type: tensor, dtypes: floats }
  scale: { type: tensor, dtypes: float32 }
  roundMode:
    type: string
    default: rint
    values: [rint, round, hybrid]
    nullStatus: 161002
    note: hifloat8 takes round or hybrid, and the others rint.
  dstType: { type: int64, default: float8_e5m2, values: quantFloat8, note: The dtype of y. }
  y: { type: tensor, direction: out, dtypes: float8s, dtype: dtypeFromCode(dstType), shape: x.shape }
  amax: { type: tensor, direction: out, dtype: x.dtype, contiguous: true }
rules:
  - use: quantOption(roundMode, quantRoundModes(y.dtype), y.dtype)
