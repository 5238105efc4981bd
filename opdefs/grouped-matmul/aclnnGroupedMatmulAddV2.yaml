# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulAddV2
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  weight: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16], dtype: x.dtype }
  groupList: { type: tensor, dtypes: int64 }
  yRef: { type: tensor, direction: inout, rank: 3, formats: public, dtypes: float32 }
  transposeX: bool
  transposeWeight: bool
  groupType: int64
  groupListType: int64
changes:
  8.5.0, 9.0.0: { products: ascend-950 }
unread:
  - '9.1.0 aclnnGroupedMatmulAddV2.md:251: error conditions that are not rules yet'
