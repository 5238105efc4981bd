# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatMulAlltoAllvV2
releases: [9.1.0]
products: [atlas-a3, ascend-950]
params:
  gmmX: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  gmmWeight: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  sendCountsTensorOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: indices }
  recvCountsTensorOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: indices }
  mmXOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  mmWeightOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  group: string
  commMode: string
  epWorldSize: int64
  sendCounts: ints
  recvCounts: ints
  transGmmWeight: bool
  transMmWeight: bool
  y:
    type: tensor
    direction: out
    rank: 2
    formats: public
    dtypes: [float16, bfloat16]
    dtype: gmmX.dtype
    contiguous: true
  mmYOptional:
    type: tensor
    direction: out
    optional: true
    rank: 2
    formats: public
    dtypes: [float16, bfloat16]
    contiguous: true
unread:
  - '9.1.0 aclnnGroupedMatMulAlltoAllvV2.md:297: error conditions that are not rules yet'
