# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulAllReduce
summary: Multiplies int8 matrices, scales the product, and sums it over the ranks of a communicator.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-a2, ascend-950]
extends: [allReduceAdd, quantizedProduct]
params:
  x1: { type: tensor, dtypes: int8 }
  x2: { type: tensor, dtypes: int8 }
  bias: { type: tensor, dtypes: int32 }
  x3: tensor
  dequantScale: { type: tensor, dtypes: { all: [int64, uint64, bfloat16], atlas-a2: [+float32] }, note: 'Scales the product, as a whole or by column.' }
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  output: { type: tensor, direction: out, const: true, dtype: 'dequantScale.dtype === bfloat16 ? bfloat16 : float16' }
let:
  byRow: 'false'
rules:
  - { use: 'fusedShapes(dequantScale, [[1], [n], [1, n]])', when: '!tiled' }
  - { id: packedScale, use: 'fusedDtypes(dequantScale, [int64, uint64, bfloat16])', when: '!byRow', status: 561002 }
