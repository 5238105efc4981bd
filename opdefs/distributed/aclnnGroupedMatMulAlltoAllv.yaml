# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatMulAlltoAllv
releases: [8.5.0.alpha001]
products: atlas-a3
params:
  gmmX: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  gmmWeight: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  sendCountsTensorOptional: { type: tensor, optional: true, formats: public, dtypes: indices }
  recvCountsTensorOptional: { type: tensor, optional: true, formats: public, dtypes: indices }
  mmXOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  mmWeightOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  group: string
  epWorldSize: int64
  sendCounts: ints
  recvCounts: ints
  transGmmWeight: bool
  transMmWeight: bool
  y: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  mmYOptional: { type: tensor, direction: out, optional: true, formats: public, dtypes: [float16, bfloat16] }
