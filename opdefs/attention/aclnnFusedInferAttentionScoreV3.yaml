# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedInferAttentionScoreV3
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
params:
  query: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, int8, bfloat16] }
  key: { type: tensors, rank: 3..4, formats: public, dtypes: [float16, int8, int32, bfloat16, int4] }
  value: { type: tensors, rank: 3..4, formats: public, dtypes: [float16, int8, int32, bfloat16, int4] }
  pseShiftOptional: { type: tensor, optional: true, rank: 4, formats: public, dtypes: [float16, bfloat16] }
  attenMaskOptional: { type: tensor, optional: true, rank: 2..4, formats: public, dtypes: [int8, uint8, bool] }
  actualSeqLengthsOptional: { type: ints, optional: true }
  actualSeqLengthsKvOptional: { type: ints, optional: true }
  deqScale1Optional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float32, uint64] }
  quantScale1Optional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  deqScale2Optional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float32, uint64] }
  quantScale2Optional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float32, bfloat16] }
  quantOffset2Optional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float32, bfloat16] }
  antiquantScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  antiquantOffsetOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  blockTableOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  queryPaddingSizeOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  kvPaddingSizeOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  keyAntiquantScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  keyAntiquantOffsetOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  valueAntiquantScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  valueAntiquantOffsetOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  keySharedPrefixOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, int8, bfloat16] }
  valueSharedPrefixOptional:
    type: tensor
    optional: true
    rank: 1
    formats: public
    dtypes: [float16, int8, bfloat16]
  actualSharedPrefixLenOptional: { type: ints, optional: true }
  queryRopeOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  keyRopeOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  keyRopeAntiquantScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  numHeads: int64
  scaleValue: double
  preTokens: int64
  nextTokens: int64
  inputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  sparseMode: int64
  innerPrecise: int64
  blockSize: int64
  antiquantMode: int64
  softmaxLseFlag: bool
  keyAntiquantMode: int64
  valueAntiquantMode: int64
  attentionOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, int8, bfloat16]
  softmaxLse: { type: tensor, direction: out, rank: 3..4, formats: public, const: true, dtypes: float32 }
