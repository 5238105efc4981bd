# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulFinalizeRouting
releases: [8.5.0.alpha001]
products: a2-a3
params:
  x: { type: tensor, formats: public, dtypes: int8 }
  w: { type: tensor, rank: 3, formats: public, const: false, dtypes: int4 }
  scaleOptional: { type: tensor, optional: true, rank: 3, formats: public, dtypes: int64 }
  biasOptional: { type: tensor, optional: true, rank: 3, formats: public, dtypes: float32 }
  pertokenScaleOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  groupListOptional: { type: tensor, optional: true, rank: 3, formats: public, dtypes: int64 }
  sharedInputOptional: { type: tensor, optional: true, rank: 3, formats: public, dtypes: bfloat16 }
  logitOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  rowIndexOptional: { type: tensor, optional: true, formats: public, dtypes: int64 }
  dtype: int64
  sharedInputWeight: float
  sharedInputOffset: int64
  transposeX: bool
  transposeW: bool
  groupListType: int64
  y: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: float32 }
unread:
  - '8.5.0.alpha001 aclnnGroupedMatmulFinalizeRouting.md:72: the rank of x'
