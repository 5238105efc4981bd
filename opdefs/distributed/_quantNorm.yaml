# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantNorm
extends: allReduceNorm
params:
  x1: { type: tensor, dtypes: int8 }
  x2: { type: tensor, dtypes: int8 }
  bias: { type: tensor, dtypes: int32 }
  dequantScale: { type: tensor, note: 'Scales the product, as a whole or by column.' }
rules:
  - use: 'fusedDtypes(dequantScale, residual.dtype === bfloat16 ? [bfloat16] : [int64, uint64])'
  - use: fusedShapes(dequantScale, [[1], [n], [1, n]])
example: { x1: 'int8[2, 4]', x2: 'int8[4, 3]', dequantScale: 'uint64[1]', residual: 'float16[1, 2, 3]', gamma: 'float16[3]' }
