# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: shardedQuantMatmul
extends: collective
let:
  m: x1.shape[0]
  k: x1.shape[1]
  n: x2.shape[1]
  quantized: bits(x1.dtype) < 16
  mx: x1Scale !== null && x1Scale.dtype === float8_e8m0
  blocked: quantized && !mx && x1Scale !== null && x1Scale.rank === 2
  pairs: ceilDiv(k, 64)
  blocks(size): ceilDiv(size, 128)
params:
  x1: { type: tensor, rank: 2, dtypes: { a2-a3: [fusedHalves, int8], ascend-950: [fusedHalves, float8s] }, note: 'The left matrix, [m, k].' }
  x2: { type: tensor, rank: 2, dtypes: { a2-a3: [fusedHalves, int8], ascend-950: [fusedHalves, float8s] }, note: 'The right matrix, [k, n]: contiguous or a transposed view, since the library reads no other strides.' }
  bias: { type: tensor, optional: true, dtypes: floats }
  x1Scale: { type: tensor, optional: true, passAs: ND, note: 'The scales of a quantized x1: by row on Atlas A2 and A3, and one in all, by block or MX on Ascend 950.' }
  x2Scale: { type: tensor, optional: true, passAs: ND, note: 'The scales of a quantized x2: by column on Atlas A2 and A3, and like x1Scale on Ascend 950.' }
  quantScale: { type: tensor, optional: true, note: Reserved. }
  blockSize: { type: int64, default: 0, note: Reserved. }
  groupSize: { type: int64, default: 0, note: 'The block that shares a scale: k + n * 2 ** 16 + m * 2 ** 32. With 0, the shapes of the scales decide.' }
  commMode: { type: string, values: [aiv, ai_cpu, ccu], note: 'What carries out the communication: aiv on Atlas A2 and A3, and ai_cpu or ccu on Ascend 950.' }
  output: { type: tensor, direction: out, dtypes: { all: fusedHalves, ascend-950: [+float32] }, contiguous: true }
rules:
  - { accept: idle, products: ascend-950 }
  - { id: denseRows, require: '!swappedView(x1)', message: 'x1 has strides {x1.strides}, but must not be a transposed view' }
  - { id: depth, use: 'fusedDepth(k, depth)' }
  - { use: fusedContiguousOrSwapped(x2), when: '!isPrivateFormat(x2.format) && depth === x2.shape[0]', products: a2-a3 }
  - { use: "oneOf(commMode, ['ai_cpu', 'ccu'])", products: ascend-950, since: 9.1.0 }
  - dtypesOf: [x1, x2, bias, output]
    id: dtypes950
    products: ascend-950
    rows:
      - [fusedHalves, x1.dtype, x1.dtype, x1.dtype]
      - [ieeeFloat8s, ieeeFloat8s, float32, floats]
      - [hifloat8, hifloat8, float32, floats]
  - { id: x1Scale, use: "passedWhen(x1Scale, 'for float8 matrices')", when: quantized, products: ascend-950 }
  - { id: x2Scale950, use: "passedWhen(x2Scale, 'for float8 matrices')", when: quantized, products: ascend-950 }
  - { id: x2Scale, use: "passedWhen(x2Scale, 'for integer matrices')", when: quantized, products: a2-a3, status: 561002 }
  - { id: columnScales, use: 'fusedDtypes(x2Scale, output.dtype === float16 ? [float32, int64] : [float32])', when: quantized, products: a2-a3, status: 561002 }
  - { use: 'equal(commTurn, 0)', products: ascend-950, status: 561002 }
  - { use: 'equal(blockSize, 0)', products: ascend-950, status: 561002 }
  - { use: fusedAbsent(quantScale), products: ascend-950, status: 561002 }
  - { use: 'fusedShape(bias, [n])', when: '!mx', products: ascend-950, status: 561002 }
  - { use: 'equal(groupSize, 0)', when: '!mx && !blocked', products: ascend-950, status: 561002 }
  - { id: scaleDtype, use: 'fusedDtypes(x1Scale, x1.dtype === hifloat8 ? [float32] : [float32, float8_e8m0])', when: quantized, products: ascend-950, status: 561002 }
  - { use: 'sameDtype(x2Scale, x1Scale)', when: quantized, products: ascend-950, status: 561002 }
  - { id: x1ScaleShape, use: 'fusedShape(x1Scale, mx ? [m, pairs, 2] : blocked ? [blocks(m), blocks(k)] : [1])', when: quantized, products: ascend-950, status: 561002 }
  - id: x2ScaleShape
    use: 'fusedShapes(x2Scale, mx ? [[pairs, n, 2], [n, pairs, 2]] : blocked ? [[blocks(k), blocks(n)], [blocks(n), blocks(k)]] : [[1]])'
    when: quantized && !(mx && n === 1)
    products: ascend-950
    status: 561002
  - { id: groupSize, use: 'scaleBlock(groupSize, mx ? [1, 1, 32] : [128, 128, 128])', when: quantized && (mx || blocked), products: ascend-950, status: 561002 }
  - { id: blockedBias, use: fusedAbsent(bias), when: blocked, products: ascend-950, status: 561002 }
