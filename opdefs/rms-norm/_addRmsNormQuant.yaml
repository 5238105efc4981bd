# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: addRmsNormQuant
extends: rmsNormBase
params:
  x1: { type: tensor, dtypes: [floats, bfloat16], rank: 1..8 }
  x2: { type: tensor, dtypes: [floats, bfloat16], rank: 1..8 }
  gamma: { type: tensor, dtypes: [floats, bfloat16], rank: 1..8 }
  scales1: { type: tensor, dtypes: [floats, bfloat16], rank: 1..8, note: The scales of y1Out. }
  scales2Optional: { type: tensor, dtypes: [floats, bfloat16], rank: 1..8, note: The scales of y2Out. }
  zeroPoints1Optional: { type: tensor, rank: 1..8, note: The offsets of y1Out. }
  zeroPoints2Optional: { type: tensor, dtypes: [floats, bfloat16, int32], rank: 1..8, note: The offsets of y2Out. }
  axis: { type: int64, default: -1, note: Reserved. }
  divMode: { type: bool, default: true, note: 'Whether the scales divide, or multiply.' }
  y1Out: { type: tensor, direction: out, rank: 1..8, defaultDtype: int8, defaultShape: x1.shape }
  y2Out:
    type: tensor
    direction: out
    rank: 1..8
    defaultDtype: int8
    defaultShape: x1.shape
    note: Meaningless without scales2Optional.
  xOut: { type: tensor, direction: out, dtypes: [floats, bfloat16], rank: 1..8, defaultDtype: x1.dtype, defaultShape: x1.shape, note: The sum. }
rules:
  - use: sameDtype(y2Out, y1Out)
example: { x1: 'float16[2, 32]', x2: 'float16[2, 32]', gamma: 'float16[32]', scales1: 'float32[32]' }
