# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDualLevelQuantMatmulWeightNz
summary: Multiplies float4 matrices that have two levels of group scales, the right one in FRACTAL_NZ tiles.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
let: { M: 'x1.shape[0]', K: 'x1.shape[1]', N: 'x2.shape[0]' }
params:
  x1: { type: tensor, rank: 2, formats: ND, dtypes: float4_e2m1, note: 'The left matrix, [m, k].' }
  x2: { type: tensor, rank: 2, formats: FRACTAL_NZ, dtypes: int8, note: 'The right matrix, [n, k / 2], with two float4 values in each int8.' }
  x1Level0Scale: { type: tensor, rank: 2, formats: ND, dtypes: float32, sizes: [M, 'ceilDiv(K, 512)'], note: The coarse scales of x1. }
  x2Level0Scale: { type: tensor, rank: 2, formats: ND, dtypes: float32, sizes: ['ceilDiv(K, 512)', N], note: The coarse scales of x2. }
  x1Level1Scale: { type: tensor, rank: 3, formats: [ND, NCL], dtypes: float8_e8m0, sizes: [M, 'ceilDiv(K, 64)', 2], note: The fine scales of x1. }
  x2Level1Scale: { type: tensor, rank: 3, formats: [ND, NCL], dtypes: float8_e8m0, sizes: [N, 'ceilDiv(K, 64)', 2], note: The fine scales of x2. }
  optionalBias: { type: tensor, optional: true, formats: ND, dtypes: float32, shape: '[x2.shape[0]]' }
  transposeX1: { type: bool, default: false, note: Must be false. }
  transposeX2: { type: bool, default: true, note: Must be true. }
  level0GroupSize: { type: int64, default: 512, note: How many values along k share a coarse scale. }
  level1GroupSize: { type: int64, default: 32, note: How many values along k share a fine scale. }
  out: { type: tensor, direction: out, dtypes: fusedHalves, shape: '[x1.shape[0], x2.shape[0]]', defaultDtype: float16 }
rules:
  - use: fusedContiguous(x1)
  - use: fusedContiguous(x1Level0Scale)
  - use: fusedContiguous(x1Level1Scale)
  - use: fusedContiguous(x2Level0Scale)
  - use: fusedContiguous(x2Level1Scale)
  - use: fusedContiguous(out)
  - use: fusedDepth(x1.shape[1], x2.shape[1] * 2)
  - use: notEmpty(x1)
  - use: notEmpty(x2)
  - use: equal(transposeX1, false)
  - use: equal(transposeX2, true)
  - use: equal(level0GroupSize, 512)
  - use: equal(level1GroupSize, 32)
  - use: out.shape
  - { use: sizes, status: 561002 }
example:
  x1: float4_e2m1[2, 1024]
  x2: int8[4, 512] FRACTAL_NZ
  x1Level0Scale: float32[2, 2]
  x2Level0Scale: float32[2, 4]
  x1Level1Scale: float8_e8m0[2, 16, 2]
  x2Level1Scale: float8_e8m0[4, 16, 2]
