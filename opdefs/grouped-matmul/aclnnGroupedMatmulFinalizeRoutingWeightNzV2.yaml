# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulFinalizeRoutingWeightNzV2
releases: [8.5.0.alpha001]
products: a2-a3
params:
  x1: { type: tensor, formats: public, dtypes: int8 }
  x2: { type: tensor, rank: 3, formats: FRACTAL_NZ, const: false, dtypes: [int8, int4] }
  scale: { type: tensor, rank: 3, formats: public, dtypes: [float32, int64, bfloat16] }
  bias: { type: tensor, rank: 2, formats: public, dtypes: [float32, bfloat16] }
  offsetOptional: { type: tensor, optional: true, rank: 3, formats: public, dtypes: float32 }
  antiquantScaleOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  antiquantOffsetOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  pertokenScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  groupList: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  sharedInput: { type: tensor, rank: 1, formats: public, dtypes: bfloat16 }
  logit: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  rowIndex: { type: tensor, rank: 1, formats: public, dtypes: indices }
  dtype: int64
  sharedInputWeight: float
  sharedInputOffset: int64
  transposeX1: bool
  transposeX2: bool
  groupListType: int64
  tuningConfigOptional: { type: ints, optional: true }
  out: { type: tensor, direction: out, rank: 2, formats: public, dtypes: float32 }
unread:
  - '8.5.0.alpha001 aclnnGroupedMatmulFinalizeRoutingWeightNzV2.md:79: the rank of x1'
