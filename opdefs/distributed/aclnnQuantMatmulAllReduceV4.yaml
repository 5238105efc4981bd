# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulAllReduceV4
summary: Multiplies int8, float8 or float4 matrices, scales the product, and sums it over the ranks of a communicator.
releases: [8.5.0.alpha001, 9.0.0, 9.1.0]
products: [atlas-a2, ascend-950]
extends: [allReduceAdd, quantizedExchange, quantizedProduct]
rename: { bias: biasOptional, x3: x3Optional }
without: [fusedContiguousOrSwapped(x2)]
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
let:
  mx: x2Scale.dtype === float8_e8m0
  blocked: x1.dtype !== int8 && !mx && x2Scale.rank === 2 && x1ScaleOptional !== null && x1ScaleOptional.rank > 1
  blocks(size): ceilDiv(size, 128)
  pairs: ceilDiv(k, 64)
rules:
  - { use: 'fusedDtypes(output, [x2Scale.dtype === bfloat16 ? bfloat16 : float16])', when: x1.dtype === int8 }
  - dtypesOf: [x1, x2, biasOptional, x1ScaleOptional, x2Scale]
    since: 9.0.0
    status: 561002
    rows:
      all:
        - [int8, int8, [int32, null], null, [packedScales, bfloat16]]
        - [int8, int8, [int32, null], float32, [float32, bfloat16]]
      ascend-950:
        - [ieeeFloat8s, ieeeFloat8s, [float32, null], float32, float32]
        - [ieeeFloat8s, ieeeFloat8s, [float32, null], [float32, null], packedScales]
        - [hifloat8, hifloat8, [float32, null], float32, float32]
        - [hifloat8, hifloat8, [float32, null], [float32, null], packedScales]
        - [ieeeFloat8s, ieeeFloat8s, [float32, null], float8_e8m0, float8_e8m0]
        - [float4_e2m1, float4_e2m1, [float32, null], float8_e8m0, float8_e8m0]
  - { use: 'pairedScales(commQuantScale1Optional, commQuantScale2Optional)', status: 561002 }
  - { use: 'equal(commQuantScale1Optional.numel, n)', when: '!tiled', status: 561002 }
  - { use: 'equal(commQuantScale2Optional.numel, n)', when: '!tiled', status: 561002 }
  - { use: 'oneOf(x2Scale.numel, [1, n])', when: '!mx && !blocked && !tiled', status: 561002 }
  - { use: 'fusedShape(x1ScaleOptional, [m])', when: '!mx && !blocked', status: 561002 }
  - { use: fusedAbsent(biasOptional), when: blocked, products: ascend-950, status: 561002 }
  - { id: x1Blocks, use: 'fusedShape(x1ScaleOptional, [...x1.shape.slice(0, -2), blocks(x1.shape[-2]), blocks(k)])', when: blocked, products: ascend-950, status: 561002 }
  - { id: x2Blocks, use: 'fusedShape(x2Scale, [blocks(k), blocks(n)])', when: blocked && !swappedView(x2), products: ascend-950, status: 561002 }
  - { id: groupSize, use: 'scaleBlock(groupSize, mx ? [1, 1, 32] : [128, 128, 128])', when: mx || blocked, products: ascend-950, status: 561002 }
  - { id: x1Pairs, use: 'fusedShape(x1ScaleOptional, [m, pairs, 2])', when: mx && x1.rank === 2, products: ascend-950, since: 9.1.0, status: 561002 }
  - { id: x2Pairs, use: 'fusedShapes(x2Scale, [[n, pairs, 2], [pairs, n, 2]])', when: mx, products: ascend-950, since: 9.1.0, status: 561002 }
  - { id: evenBlocks, use: 'multipleOf(ceilDiv(k, 32), 2)', when: bits(x1.dtype) === 4, products: ascend-950, status: 561002 }
  - id: mxView
    require: swappedView(x2) || x2.shape.includes(1)
    when: mx
    products: ascend-950
    status: 561002
    message: x2 has strides {x2.strides}, but with float8_e8m0 scales it must be a transposed view
