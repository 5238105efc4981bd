# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchMatMulReduceScatterAlltoAll
releases: [8.1.RC1, 8.5.0.alpha001]
products: atlas-a3
params:
  x: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  weight: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  biasOptional: { type: tensor, optional: true, rank: 2..3, formats: public, dtypes: [float32, float16] }
  groupEp: string
  groupTp: string
  epWorldSize: int64
  tpWorldSize: int64
  yShardType: int64
  out: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float16, bfloat16] }
