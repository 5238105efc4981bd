# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: addRmsNormDynamicQuant
extends: rmsNormBase
let:
  isDual: smoothScale1Optional !== null && smoothScale2Optional !== null
params:
  x1: { type: tensor, dtypes: quantHalves }
  x2: { type: tensor, dtypes: quantHalves }
  gamma: { type: tensor, dtypes: quantHalves, note: One weight for each column. }
  smoothScale1Optional: { type: tensor, dtypes: quantHalves, note: Multiplies each column before the first quantization. }
  smoothScale2Optional: { type: tensor, dtypes: quantHalves, note: Multiplies each column before the second. }
  y1Out: { type: tensor, direction: out, defaultDtype: int8, defaultShape: x1.shape }
  y2Out:
    type: tensor
    direction: out
    defaultDtype: int8
    defaultShape: 'isDual ? x1.shape : [1]'
    note: A placeholder unless there is a second quantization.
  xOut: { type: tensor, direction: out, dtypes: quantHalves, defaultDtype: x1.dtype, defaultShape: x1.shape, note: The sum. }
  scale1Out: { type: tensor, direction: out, dtypes: float32, defaultShape: 'x1.shape.slice(0, -1)', contiguous: true }
  scale2Out: { type: tensor, direction: out, dtypes: float32, defaultShape: 'x1.shape.slice(0, -1)', contiguous: true }
rules:
  - use: sameDtype(y2Out, y1Out)
example: { x1: 'float16[2, 16]', x2: 'float16[2, 16]', gamma: 'float16[16]' }
