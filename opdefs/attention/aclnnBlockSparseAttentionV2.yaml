# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBlockSparseAttentionV2
releases: [9.1.0]
products: from-a2
params:
  query: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16, float8_e4m3fn] }
  key: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16, float8_e4m3fn] }
  value: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16, float8_e4m3fn] }
  blockSparseMaskOptional: { type: tensor, optional: true, rank: 4, formats: public, dtypes: int8 }
  attenMaskOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: int8 }
  blockShapeOptional: { type: ints, optional: true }
  actualSeqLengthsOptional: { type: ints, optional: true }
  actualSeqLengthsKvOptional: { type: ints, optional: true }
  blockTableOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: int32 }
  qDequantScaleOptional: { type: tensor, optional: true, rank: 4, formats: public, dtypes: float32 }
  kDequantScaleOptional: { type: tensor, optional: true, rank: 4, formats: public, dtypes: float32 }
  vDequantScaleOptional: { type: tensor, optional: true, rank: 4, formats: public, dtypes: float32 }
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
unread:
  - '9.1.0 aclnnBlockSparseAttentionV2.md:529,532,535: error conditions that are not rules yet'
