# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedInferAttentionScoreV5
releases: [9.0.0, 9.1.0]
products: ascend-950
params:
  query: { type: tensor, formats: public, dtypes: [float16, int8, bfloat16, hifloat8, float8_e4m3fn] }
  key:
    type: tensors
    formats: public
    dtypes: [float16, int8, int32, bfloat16, int4, hifloat8, float8_e4m3fn, float4_e2m1]
  value:
    type: tensors
    formats: public
    dtypes: [float16, int8, int32, bfloat16, int4, hifloat8, float8_e4m3fn, float4_e2m1]
  pseShiftOptional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  attenMaskOptional: { type: tensor, optional: true, formats: public, dtypes: [int8, uint8, bool] }
  actualSeqLengthsOptional: { type: ints, optional: true }
  actualSeqLengthsKvOptional: { type: ints, optional: true }
  deqScale1Optional: { type: tensor, optional: true, formats: public, dtypes: [float32, uint64] }
  quantScale1Optional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  deqScale2Optional: { type: tensor, optional: true, formats: public, dtypes: [float32, uint64] }
  quantScale2Optional: { type: tensor, optional: true, formats: public, dtypes: [float32, bfloat16] }
  quantOffset2Optional: { type: tensor, optional: true, formats: public, dtypes: [float32, bfloat16] }
  antiquantScaleOptional: { type: tensor, optional: true }
  antiquantOffsetOptional: { type: tensor, optional: true }
  blockTableOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
  queryPaddingSizeOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  kvPaddingSizeOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  keyAntiquantScaleOptional: { type: tensor, optional: true, formats: public, dtypes: [floats, float8_e8m0] }
  keyAntiquantOffsetOptional: { type: tensor, optional: true, formats: public, dtypes: floats }
  valueAntiquantScaleOptional: { type: tensor, optional: true, formats: public, dtypes: [floats, float8_e8m0] }
  valueAntiquantOffsetOptional: { type: tensor, optional: true, formats: public, dtypes: floats }
  keySharedPrefixOptional:
    type: tensor
    optional: true
    rank: 3..4
    formats: public
    dtypes: [float16, int8, int32, bfloat16, int4]
  valueSharedPrefixOptional:
    type: tensor
    optional: true
    rank: 3..4
    formats: public
    dtypes: [float16, int8, int32, bfloat16, int4]
  actualSharedPrefixLenOptional: { type: ints, optional: true }
  queryRopeOptional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  keyRopeOptional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  keyRopeAntiquantScaleOptional: { type: tensor, optional: true, dtypes: [float16, bfloat16] }
  dequantScaleQueryOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  learnableSinkOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  qStartIdxOptional: { type: ints, optional: true }
  kvStartIdxOptional: { type: ints, optional: true }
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
  queryQuantMode: int64
  pseType: int64
  attentionOut:
    type: tensor
    direction: out
    formats: public
    const: true
    dtypes: [float16, int8, bfloat16, hifloat8, float8_e4m3fn]
  softmaxLse: { type: tensor, direction: out, optional: true, formats: public, const: true, dtypes: float32 }
changes:
  9.0.0:
    params:
      learnableSinkOptional: { dtypes: [-float16] }
unread:
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:142: the rank of query'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:152: the rank of key'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:166: the rank of value'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:180: the rank of pseShiftOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:196: the rank of attenMaskOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:242: the rank of deqScale1Optional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:260: the rank of quantScale1Optional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:279: the rank of deqScale2Optional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:297: the rank of quantScale2Optional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:314: the rank of quantOffset2Optional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:331: the dtypes of antiquantScaleOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:341: the dtypes of antiquantOffsetOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:351: the rank of blockTableOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:397: the rank of keyAntiquantScaleOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:415: the rank of keyAntiquantOffsetOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:433: the rank of valueAntiquantScaleOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:451: the rank of valueAntiquantOffsetOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:529: the rank of queryRopeOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:544: the rank of keyRopeOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:575: the rank of dequantScaleQueryOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:873: the rank of attentionOut'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:883: the rank of softmaxLse'
  - '9.1.0 aclnnFusedInferAttentionScoreV5.md:947: error conditions that are not rules yet'
