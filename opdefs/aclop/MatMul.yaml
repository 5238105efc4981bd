# yaml-language-server: $schema=../opdef.schema.json
format: 1
aclop: MatMul
summary: Multiplies two matrices, and adds a bias to each row.
products: before-950
inputs:
  x1: { rank: 2, dtypes: [floats, int32] }
  x2: { rank: 2, dtypes: [floats, int32] }
  bias: { rank: 1, dtypes: [floats, int32], optional: true }
attrs:
  transpose_x1: { type: bool, default: false }
  transpose_x2: { type: bool, default: false }
outputs:
  y: { shape: '[left[0], right[1]]', dtype: x1.dtype }
let:
  left: 'transpose_x1 ? reversed(x1.shape) : x1.shape'
  right: 'transpose_x2 ? reversed(x2.shape) : x2.shape'
rules:
  - use: sameDtype(x2, x1)
  - use: sameDtype(bias, x1)
  - require: left[1] === right[0]
    param: x2
    message: x1 has {left[1]} columns, but x2 has {right[0]} rows
  - require: bias.shape[0] === right[1]
    message: bias has {bias.shape[0]} elements, but the result has {right[1]} columns
example: { x1: 'float32[2, 3]', x2: 'float32[3, 4]', bias: 'float32[4]' }
