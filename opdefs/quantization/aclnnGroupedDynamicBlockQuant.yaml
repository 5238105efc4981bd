# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedDynamicBlockQuant
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 2..3, formats: public, dtypes: [float16, bfloat16] }
  groupList: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  minScale: double
  roundModeOptional: { type: string, optional: true, const: false }
  dstType: int64
  rowBlockSize: int64
  colBlockSize: int64
  groupListType: int64
  yOut: { type: tensor, direction: out, rank: 2..3, formats: public, const: true, dtypes: float8s }
  scaleOut: { type: tensor, direction: out, rank: 2..3, formats: public, const: true, dtypes: float32 }
