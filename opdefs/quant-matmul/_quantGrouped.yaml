# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantGrouped
extends: [quantRowScaled, quantOffset, quantFloatScaled]
params:
  yScale: { type: tensor, optional: true, note: 'Scales the columns of the result, for a float4 x2.' }
  x1Offset: { type: tensor, optional: true, note: Reserved. }
  yOffset: { type: tensor, optional: true, note: 'A correction for each column, for an int8 x1 with an int4 x2.' }
  groupSize: { type: int64, default: 0, note: 'The block that shares a scale: k + n * 2 ** 16 + m * 2 ** 32. A zero is worked out from the shapes.' }
rules:
  - id: float4WeightLayout
    require: x1.rank === 2 && x2.rank === 2 && out.rank === 2 && !turned1 && turned2 === (microscaled || !tiled)
    when: float4Weight
    products: ascend-950
    message: 'x1 is {x1} and x2 is {x2}, but a float4 x2 needs x1 as [m, k], and x2 as [n, k], or as tiles of [k, n] without x1Scale'
    breaks: { x1: 'float8_e4m3fn[2, 64]', x2: 'float4_e2m1[64, 8]', x1Scale: 'float8_e8m0[2, 1, 2]', x2Scale: 'float8_e8m0[1, 8, 2]' }
  - id: float4WeightSizes
    require: 'groupK === 32 && groupM === groupN && groupM <= 1 && (microscaled ? k % 8 === 0 : k % 32 === 0 && k > 32) && (!tiled || n % 8 === 0)'
    when: float4Weight
    products: ascend-950
    message: groupSize is {groupSize}, k is {k} and n is {n}, but a float4 x2 needs groups of 32, a multiple of 8 for k (of 32, from 64 up, without x1Scale), and of 8 for n in FRACTAL_NZ
    breaks: { x1: 'float8_e4m3fn[2, 64]', x2: 'float4_e2m1[8, 64]', transposeX2: true, x1Scale: 'float8_e8m0[2, 1, 2]', x2Scale: 'float8_e8m0[8, 1, 2]' }
  - id: float4WeightExtras
    require: >-
      microscaled ? yScale === null && (bias === null || bias.shape === [1, n])
      : bias === null && yScale !== null && packedScales.includes(yScale.dtype) && yScale.shape === [1, n]
    when: float4Weight
    products: ascend-950
    message: 'yScale is {yScale} and bias is {bias}, but a float4 x2 takes only a bias of [1, {n}] with x1Scale, and needs only a 64-bit yScale of that shape without'
    breaks: { x1: 'float8_e4m3fn[2, 64]', x2: 'float4_e2m1[8, 64]', transposeX2: true, x1Scale: 'float8_e8m0[2, 1, 2]', x2Scale: 'float8_e8m0[8, 1, 2]', groupSize: 32, yScale: 'uint64[1, 8]' }
  - id: float4WeightScales
    use: 'fusedShapeInMemory(x2Scale, turned2 ? [n, k / 32] : [k / 32, n])'
    when: float4Weight && !microscaled
    products: ascend-950
    breaks: { x1: 'float8_e4m3fn[2, 64]', x2: 'float4_e2m1[8, 64]', transposeX2: true, x2Scale: 'float16[8, 3]', groupSize: 32, yScale: 'uint64[1, 8]' }
