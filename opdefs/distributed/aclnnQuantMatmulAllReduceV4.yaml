# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulAllReduceV4
summary: Multiplies int8, float8 or float4 matrices, scales the product, and sums it over the ranks of a communicator.
releases: [8.5.0.alpha001, 9.0.0, 9.1.0]
products: [atlas-a2, ascend-950]
extends: [allReduceAdd, quantizedExchange]
rename: { bias: biasOptional, x3: x3Optional }
params:
  x1: { type: tensor, dtypes: [int8, float8s, float4s] }
  x2: { type: tensor, dtypes: [int8, float8s, float4s] }
  biasOptional: { type: tensor, dtypes: [int32, float32] }
  x3Optional: tensor
  x1ScaleOptional: { type: tensor, optional: true, dtypes: [float32, float8_e8m0], note: 'The scales of x1, by row or by block.' }
  x2Scale: { type: tensor, dtypes: [packedScales, float32, bfloat16, float8_e8m0], note: 'The scales of x2: one in all, by column or by block.' }
  commQuantScale1Optional: tensor
  commQuantScale2Optional: tensor
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  groupSize: { type: int64, default: 0, note: 'The block that shares a scale: k + n * 2 ** 16 + m * 2 ** 32.' }
  commQuantMode: { type: int64, default: 0, values: { static: 0, dynamic: 1 }, note: How the product is quantized for sending. }
  output: { type: tensor, direction: out, const: true, dtypes: floats, defaultDtype: 'x2Scale.dtype === bfloat16 ? bfloat16 : float16' }
rules:
  - { use: 'fusedDtypes(output, [x2Scale.dtype === bfloat16 ? bfloat16 : float16])', when: x1.dtype === int8 }
