# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBlockSparseAttention
releases: [9.0.0, 9.1.0]
products: from-a2
params:
  query: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  key: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  value: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  blockSparseMaskOptional: { type: tensor, optional: true, rank: 4, formats: public, dtypes: int8 }
  attenMaskOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: int8 }
  blockShapeOptional: { type: ints, optional: true }
  actualSeqLengthsOptional: { type: ints, optional: true }
  actualSeqLengthsKvOptional: { type: ints, optional: true }
  blockTableOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: int32 }
  qInputLayout: { type: string, const: false }
  kvInputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  maskType: int64
  scaleValue: double
  innerPrecise: int64
  blockSize: int64
  preTokens: int64
  nextTokens: int64
  softmaxLseFlag: int64
  attentionOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    shape: query.shape
    dtype: query.dtype
  softmaxLseOptional: { type: tensor, direction: out, optional: true, rank: 3..4, formats: public, dtypes: float32 }
changes:
  9.0.0: { products: a2-a3 }
unread:
  - '9.1.0 aclnnBlockSparseAttention.md:440,443,446: error conditions that are not rules yet'
