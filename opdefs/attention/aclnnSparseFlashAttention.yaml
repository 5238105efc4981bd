# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseFlashAttention
releases: [9.0.0, 9.1.0]
products: from-a2
params:
  query:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: { by: layoutQueryOptional, BSND: [B, S1, N1, D], TND: [T1, N1, D], else: any }
  key:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes:
      by: layoutKvOptional
      PA_BSND: [BlockNum, BlockSize, KV_N, D]
      BSND: [B, S2, KV_N, D]
      TND: [T2, KV_N, D]
      else: any
  value: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  sparseIndices:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: int32
    sizes: { by: layoutQueryOptional, BSND: [B, Q_S, KV_N, SparseSize], TND: [Q_T, KV_N, SparseSize], else: any }
  blockTableOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: int32 }
  actualSeqLengthsQueryOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  actualSeqLengthsKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  queryRopeOptional: { type: tensor, optional: true, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  keyRopeOptional: { type: tensor, optional: true, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  scaleValue: double
  sparseBlockSizeOptional: int64
  layoutQueryOptional: { type: string, optional: true, const: false }
  layoutKvOptional: { type: string, optional: true, const: false }
  sparseMode: int64
  preTokens: int64
  nextTokens: int64
  attentionMode: int64
  returnSoftmaxLse: bool
  attentionOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: { by: layoutQueryOptional, BSND: [B, S1, N1, D], TND: [T1, N1, D], else: any }
    contiguous: true
  softmaxMax:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: float32
    contiguous: true
  softmaxSum:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: float32
    contiguous: true
unread:
  - '9.1.0 aclnnSparseFlashAttention.md:448: error conditions that are not rules yet'
