# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransposeBatchMatMulWeightNz
releases: [9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  x2: { type: tensor, rank: 5, formats: FRACTAL_NZ, dtypes: [float16, bfloat16] }
  bias: { type: tensor, optional: true, dtypes: floats }
  scale: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [int64, uint64] }
  permX1: ints
  permX2: ints
  permY: ints
  cubeMathType: int8
  batchSplitFactor: { type: int32, const: true }
  out: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float16, int8, bfloat16] }
