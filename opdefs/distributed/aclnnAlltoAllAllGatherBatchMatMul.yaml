# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAlltoAllAllGatherBatchMatMul
releases: [8.1.RC1, 8.5.0.alpha001]
products: atlas-a3
params:
  x: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  weight: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  biasOptional: { type: tensor, optional: true, formats: public, dtypes: [float32, float16] }
  groupEp: string
  groupTp: string
  epWorldSize: int64
  tpWorldSize: int64
  xShardType: int64
  actType: int64
  y1Out: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  y2OutOptional: { type: tensor, direction: out, optional: true, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  y3OutOptional: { type: tensor, direction: out, optional: true, rank: 3, formats: public, dtypes: [float16, bfloat16] }
