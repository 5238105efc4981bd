# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: mxQuantDualAxis
extends: mxQuant
let:
  quantized: x.shape
params:
  y1Out:
    type: tensor
    direction: out
    dtypes: mxElements
    dtype: target
    shape: quantized
    contiguous: true
    note: Quantized in blocks along the last axis.
  mxscale1Out: { type: tensor, direction: out, dtypes: float8_e8m0, shape: 'mxScaleShape(quantized, -1, 32)', contiguous: true }
  y2Out:
    type: tensor
    direction: out
    dtypes: mxElements
    dtype: target
    shape: quantized
    contiguous: true
    note: Quantized in blocks along the axis before the last.
  mxscale2Out: { type: tensor, direction: out, dtypes: float8_e8m0, shape: 'mxScaleShape(quantized, -2, 32)', contiguous: true }
example: { x: 'float16[2, 64]' }
