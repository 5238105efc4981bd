# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBlockSparseAttentionGrad
releases: [9.0.0, 9.1.0]
products: from-a2
params:
  dout: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  query: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  key: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  value: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  attentionOut: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  softmaxLse: { type: tensor, rank: 3..4, formats: public, dtypes: float32 }
  blockSparseMaskOptional: { type: tensor, optional: true, rank: 4, formats: public, dtypes: bool }
  attenMaskOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: bool }
  blockShapeOptional: { type: ints, optional: true }
  actualSeqLengthsOptional: { type: ints, optional: true }
  actualSeqLengthsKvOptional: { type: ints, optional: true }
  qInputLayout: { type: string, const: false }
  kvInputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  maskType: int64
  scaleValue: double
  preTokens: int64
  nextTokens: int64
  dq:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    shape: query.shape
    dtype: query.dtype
  dk:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    shape: key.shape
    dtype: key.dtype
  dv:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    shape: value.shape
    dtype: value.dtype
changes:
  9.0.0: { products: a2-a3 }
unread:
  - '9.1.0 aclnnBlockSparseAttentionGrad.md:432: error conditions that are not rules yet'
