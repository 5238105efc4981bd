# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransposeBatchMatMul
summary: Multiplies two batches of matrices, reordering the axes of the operands and the result.
extends: transposedBatchProduct
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: tensor
  x2: tensor
  bias: { type: tensor, optional: true }
  scale: { type: tensor, optional: true }
  permX1: ints
  permX2: ints
  permY: ints
  cubeMathType: int8
  batchSplitFactor: { type: int32, const: true }
  out: { type: tensor, direction: out }
