# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: exchangedMatmul
let:
  m: x1.shape[0]
  # On Atlas A2, an int32 element holds eight int4 values.
  k: nibbleColumns(x1)
  depth: 'transposeX2 ? nibbleColumns(x2) : x2.shape[0]'
  n: 'transposeX2 ? x2.shape[0] : nibbleColumns(x2)'
  rankCounts: "on('atlas-a2') ? [2, 4, 8] : [2, 4, 8, 16]"
params:
  x1: { type: tensor, rank: 2, formats: public, dtypes: fusedHalves, note: 'The left matrix, [m, k].' }
  x2: { type: tensor, rank: 2, formats: public, note: The right matrix. }
  biasOptional: { type: tensor, optional: true, formats: public, dtypes: floats }
  group: { type: string, note: 'The name of the communicator, from HcclGetCommName.' }
  transposeX1: { type: bool, default: false, note: Reserved. }
  transposeX2: { type: bool, default: false, note: Whether x2 is given with n first. }
  output: { type: tensor, direction: out, rank: 2, formats: public, contiguous: true }
rules:
  - use: notEmpty(x2)
  - { use: fusedContiguous(x2), products: a2-a3, since: 9.1.0 }
  - { use: 'transposedOnce(x2, transposeX2)', products: ascend-950 }
  - use: positive(k)
  - use: fusedShape(biasOptional, [n])
  - use: equal(transposeX1, false)
  - use: communicatorName(group)
