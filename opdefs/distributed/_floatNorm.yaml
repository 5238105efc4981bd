# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: floatNorm
extends: allReduceNorm
params:
  x1: { type: tensor, dtype: residual.dtype }
  x2: { type: tensor, dtype: residual.dtype }
  bias: { type: tensor, dtype: residual.dtype }
