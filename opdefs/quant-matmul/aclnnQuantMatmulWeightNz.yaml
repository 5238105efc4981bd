# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulWeightNz
summary: Multiplies quantized matrices, the right one in FRACTAL_NZ tiles, and scales the product.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
extends: [quantGrouped, quantOlder, quantTiledWeight, quantTiling]
let:
  tiled: 'true'
params:
  x1: tensor
  x2: { type: tensor, nullStatus: 161002, formats: any, dtypes: { ascend-950: [+float32] }, note: 'The right matrix, [..., k, n], stored as tiles.' }
  x1Scale: tensor
  x2Scale: tensor
  yScale: tensor
  x1Offset: tensor
  x2Offset: tensor
  yOffset: tensor
  bias: tensor
  transposeX1: bool
  transposeX2: bool
  groupSize: int64
  out: { type: tensor, direction: out }
example: { x1: 'int8[2, 4]', x2: 'int8[4, 2] FRACTAL_NZ', x2Scale: 'uint64[1]', transposeX2: false }
breaks:
  float4WeightScales: { x1: 'float8_e4m3fn[2, 64]', x2: 'float4_e2m1[64, 8] FRACTAL_NZ', x2Scale: 'float16[3, 8]', groupSize: 32, yScale: 'uint64[1, 8]' }
rules:
  - { id: noX1Offset, use: fusedUnused(x1Offset), first: true }
  - { id: noYOffset, use: fusedUnused(yOffset), when: '!mixed || x2Scale.dtype !== uint64 || x1Scale === null', first: true }
  - { id: noYScale, use: fusedUnused(yScale), when: '!float4Weight && x2Scale.dtype !== float8_e8m0', first: true }
  - { use: 'equal(groupSize, 0)', when: '!float4Weight && x2Scale.dtype !== float8_e8m0', first: true }
  - require: yOffset !== null && yOffset.dtype === float32 && yOffset.shape === [n] && x2Scale.shape === [n] && x1.rank === 2
    when: mixed
    products: a2-a3
    status: 561002
    message: 'yOffset is {yOffset}, x2Scale is {x2Scale} and x1 is {x1}, but an int4 x2 needs a float32 offset and a scale for each of its {n} columns, and a 2-D x1'
    breaks: { x2: 'int4[4, 2] FRACTAL_NZ', x1Scale: 'float32[2]' }
