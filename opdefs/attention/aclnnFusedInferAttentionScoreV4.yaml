# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedInferAttentionScoreV4
releases: [8.5.0.alpha001]
products: a2-a3
params:
  query: { type: tensor, formats: public, dtypes: [float16, int8, bfloat16] }
  key: { type: tensors, formats: public, dtypes: [float16, int8, int32, bfloat16, int4] }
  value: { type: tensors, formats: public, dtypes: [float16, int8, int32, bfloat16, int4] }
  pseShiftOptional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  attenMaskOptional: { type: tensor, optional: true, formats: public, dtypes: [int8, uint8, bool] }
  actualSeqLengthsOptional: { type: ints, optional: true }
  actualSeqLengthsKvOptional: { type: ints, optional: true }
  deqScale1Optional: { type: tensor, optional: true, formats: public, dtypes: [float32, uint64] }
  quantScale1Optional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  deqScale2Optional: { type: tensor, optional: true, formats: public, dtypes: [float32, uint64] }
  quantScale2Optional: { type: tensor, optional: true, formats: public, dtypes: [float32, bfloat16] }
  quantOffset2Optional: { type: tensor, optional: true, formats: public, dtypes: [float32, bfloat16] }
  antiquantScaleOptional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  antiquantOffsetOptional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  blockTableOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
  queryPaddingSizeOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  kvPaddingSizeOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  keyAntiquantScaleOptional: { type: tensor, optional: true, formats: public, dtypes: floats }
  keyAntiquantOffsetOptional: { type: tensor, optional: true, formats: public }
  valueAntiquantScaleOptional: { type: tensor, optional: true, formats: public, dtypes: floats }
  valueAntiquantOffsetOptional: { type: tensor, optional: true, formats: public }
  keySharedPrefixOptional: { type: tensor, optional: true, rank: 4, formats: public, dtypes: [float16, int8, bfloat16] }
  valueSharedPrefixOptional:
    type: tensor
    optional: true
    rank: 4
    formats: public
    dtypes: [float16, int8, bfloat16]
  actualSharedPrefixLenOptional: { type: ints, optional: true }
  queryRopeOptional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  keyRopeOptional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  keyRopeAntiquantScaleOptional: { type: tensor, optional: true }
  dequantScaleQueryOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  learnableSinkOptional: { type: tensor, optional: true }
  numHeads: int64
  scaleValue: double
  preTokens: int64
  nextTokens: int64
  inputLayout: { type: string, optional: true, const: false }
  numKeyValueHeads: int64
  sparseMode: int64
  innerPrecise: int64
  blockSize: int64
  antiquantMode: int64
  softmaxLseFlag: bool
  keyAntiquantMode: int64
  valueAntiquantMode: int64
  queryQuantMode: int64
  attentionOut: { type: tensor, direction: out, formats: public, const: true, dtypes: [float16, int8, bfloat16] }
  softmaxLse: { type: tensor, direction: out, optional: true, formats: public, const: true, dtypes: float32 }
unread:
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:297: the dtype FLOAT32Q_S of antiquantScaleOptional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:134: the rank of query'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:144: the rank of key'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:160: the rank of value'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:175: the rank of pseShiftOptional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:190: the rank of attenMaskOptional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:247: the rank of deqScale1Optional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:257: the rank of quantScale1Optional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:267: the rank of deqScale2Optional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:277: the rank of quantScale2Optional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:297: the rank of antiquantScaleOptional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:317: the rank of blockTableOptional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:361: the rank of keyAntiquantScaleOptional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:376: the dtypes of keyAntiquantOffsetOptional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:376: the rank of keyAntiquantOffsetOptional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:391: the rank of valueAntiquantScaleOptional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:406: the dtypes of valueAntiquantOffsetOptional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:406: the rank of valueAntiquantOffsetOptional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:500: the rank of dequantScaleQueryOptional'
  - '8.5.0.alpha001 aclnnFusedInferAttentionScoreV4.md:702: the rank of softmaxLse'
