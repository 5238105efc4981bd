# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransposeBatchMatMulWeightNz
summary: Multiplies a batch of matrices by tiled weights, reordering the axes of the operands and the result.
extends: transposedBatchProduct
releases: [9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: { type: tensor, dtypes: [float16, bfloat16] }
  x2: { type: tensor, formats: FRACTAL_NZ, dtypes: [float16, bfloat16] }
  bias: { type: tensor, optional: true }
  scale: { type: tensor, optional: true }
  permX1: ints
  permX2: ints
  permY: ints
  cubeMathType: int8
  batchSplitFactor: { type: int32, const: true }
  out: { type: tensor, direction: out, dtypes: [float16, bfloat16, int8] }
rules:
  - { use: 'sameDtype(out, x1)', products: a2-a3 }
example: { x1: 'float16[2, 3, 4]', x2: 'float16[2, 4, 5] FRACTAL_NZ', bias: null, scale: null }
