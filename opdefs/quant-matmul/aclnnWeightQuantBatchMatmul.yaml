# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantBatchMatmul
deprecated: The vendor plans to remove it; use aclnnWeightQuantBatchMatmulV3.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x1: { type: tensor, rank: 2, formats: public, dtypes: float16 }
  x2: { type: tensor, rank: 2, formats: public, dtypes: int8 }
  diagonalMatrix: { type: tensor, optional: true, rank: 2, formats: public, dtypes: int8 }
  deqOffset: { type: tensor, optional: true, formats: public, dtypes: int32 }
  deqScale: { type: tensor, optional: true, formats: public, dtypes: uint64 }
  addOffset: { type: tensor, optional: true, formats: public, dtypes: float16 }
  mulScale: { type: tensor, optional: true, formats: public, dtypes: float16 }
  bias: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  transposeX1: bool
  transposeX2: bool
  antiquantScale: float
  antiquantOffset: float
  out: { type: tensor, direction: out, formats: public, dtypes: [float16, int8] }
unread:
  - '9.1.0 aclnnWeightQuantBatchMatmul.md:113: the rank of deqOffset'
  - '9.1.0 aclnnWeightQuantBatchMatmul.md:123: the rank of deqScale'
  - '9.1.0 aclnnWeightQuantBatchMatmul.md:133: the rank of addOffset'
  - '9.1.0 aclnnWeightQuantBatchMatmul.md:143: the rank of mulScale'
