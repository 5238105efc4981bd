# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulReduceSumWeightNz
summary: Multiplies batches of int8 matrices, scales the products and sums them.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x1: { type: tensor, rank: 3, formats: public, dtypes: int8, note: 'The left matrices, [batch, m, k].' }
  x2: { type: tensor, rank: 3, formats: FRACTAL_NZ, dtypes: int8, note: 'The right matrices, [batch, k, n], stored as tiles.' }
  x1Scale: { type: tensor, formats: public, dtypes: float32, shape: 'x1.shape.slice(0, 2)', note: One scale for each row of x1. }
  x2Scale: { type: tensor, formats: public, dtypes: bfloat16, shape: '[x2.shape[2]]', note: One scale for each column of the result. }
  yScale: { type: tensor, optional: true, note: Reserved. }
  x1Offset: { type: tensor, optional: true, note: Reserved. }
  x2Offset: { type: tensor, optional: true, note: Reserved. }
  yOffset: { type: tensor, optional: true, note: Reserved. }
  bias: { type: tensor, optional: true, note: Reserved. }
  transposeX1: { type: bool, default: false, note: Must be false. }
  transposeX2: { type: bool, default: false, note: Must be false. }
  groupSize: { type: int64, default: 0, note: Reserved. }
  dims: { type: ints, default: [0], note: The axis to sum over. }
  keepDims: { type: bool, default: false, note: Must be false. }
  out: { type: tensor, direction: out, formats: public, dtypes: bfloat16, shape: '[x1.shape[1], x2.shape[2]]' }
rules:
  - use: fusedUnused(yScale)
  - use: fusedUnused(x1Offset)
  - use: fusedUnused(x2Offset)
  - use: fusedUnused(yOffset)
  - use: fusedUnused(bias)
  - use: equal(transposeX1, false)
  - use: equal(transposeX2, false)
  - use: atMost(groupSize, 0)
  - use: equal(keepDims, false)
  - use: fusedShape(x2, [x1.shape[0], x1.shape[2], x2.shape[2]])
  - { use: out.shape, status: 561103 }
