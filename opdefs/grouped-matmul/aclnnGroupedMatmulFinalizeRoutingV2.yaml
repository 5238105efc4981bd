# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulFinalizeRoutingV2
releases: [8.5.0.alpha001]
products: a2-a3
params:
  x1: { type: tensor, formats: public, dtypes: int8 }
  x2: { type: tensor, rank: 3, formats: public, const: false, dtypes: int4 }
  scaleOptional: { type: tensor, optional: true, rank: 3, formats: public, dtypes: int64 }
  biasOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float32 }
  offsetOptional: { type: tensor, optional: true, rank: 3, formats: public, dtypes: float32 }
  antiquantScaleOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  antiquantOffsetOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  pertokenScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  groupListOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  sharedInputOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: bfloat16 }
  logitOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  rowIndexOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  dtype: int64
  sharedInputWeight: float
  sharedInputOffset: int64
  transposeX1: bool
  transposeX2: bool
  groupListType: int64
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: float32 }
unread:
  - '8.5.0.alpha001 aclnnGroupedMatmulFinalizeRoutingV2.md:50: the second side of a merge conflict'
  - '8.5.0.alpha001 aclnnGroupedMatmulFinalizeRoutingV2.md:86: the rank of x1'
