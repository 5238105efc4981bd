# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedInferAttentionScoreV3
summary: Computes attention for inference, also with the separate rotary parts of latent attention.
deprecated: The vendor plans to remove it; use aclnnFusedInferAttentionScoreV5.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: fusedAttentionLater
let:
  takesOtherKernel: queryRopeOptional !== null && keyRopeOptional !== null
params:
  query: { type: tensor, dtypes: [+hifloat8, +float8_e4m3fn] }
  key: { type: tensors, dtypes: [+hifloat8, +float8_e4m3fn, +float4_e2m1] }
  value: { type: tensors, dtypes: [+hifloat8, +float8_e4m3fn, +float4_e2m1] }
  pseShiftOptional: { type: tensor, optional: true }
  attenMaskOptional: { type: tensor, optional: true }
  actualSeqLengthsOptional: { type: ints, optional: true }
  actualSeqLengthsKvOptional: { type: ints, optional: true }
  deqScale1Optional: { type: tensor, optional: true }
  quantScale1Optional: { type: tensor, optional: true }
  deqScale2Optional: { type: tensor, optional: true }
  quantScale2Optional: { type: tensor, optional: true }
  quantOffset2Optional: { type: tensor, optional: true }
  antiquantScaleOptional: { type: tensor, optional: true }
  antiquantOffsetOptional: { type: tensor, optional: true }
  blockTableOptional: { type: tensor, optional: true }
  queryPaddingSizeOptional: { type: tensor, optional: true }
  kvPaddingSizeOptional: { type: tensor, optional: true }
  keyAntiquantScaleOptional: { type: tensor, optional: true, dtypes: [+float8_e8m0] }
  keyAntiquantOffsetOptional: { type: tensor, optional: true }
  valueAntiquantScaleOptional: { type: tensor, optional: true, dtypes: [+float8_e8m0] }
  valueAntiquantOffsetOptional: { type: tensor, optional: true }
  keySharedPrefixOptional: { type: tensor, optional: true }
  valueSharedPrefixOptional: { type: tensor, optional: true }
  actualSharedPrefixLenOptional: { type: ints, optional: true }
  queryRopeOptional: { type: tensor, optional: true }
  keyRopeOptional: { type: tensor, optional: true }
  keyRopeAntiquantScaleOptional: { type: tensor, optional: true }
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
  attentionOut: { type: tensor, direction: out, const: true, contiguous: true }
  softmaxLse: { type: tensor, direction: out, const: true }
rules:
  - use: attentionPair(queryRopeOptional, keyRopeOptional)
changes:
  8.1.RC1:
    products: from-a2
    params:
      query: { dtypes: { a2-a3: [-hifloat8, -float8_e4m3fn] } }
      key: { dtypes: { a2-a3: [-hifloat8, -float8_e4m3fn, -float4_e2m1], ascend-950: [+float4_e1m2] } }
      value: { dtypes: { a2-a3: [-hifloat8, -float8_e4m3fn, -float4_e2m1], ascend-950: [+float4_e1m2] } }
      attenMaskOptional: { dtypes: { ascend-950: [-float16] } }
      quantScale2Optional: { dtypes: { ascend-950: [-float16] } }
      quantOffset2Optional: { dtypes: { ascend-950: [-float16] } }
      keyAntiquantScaleOptional: { dtypes: { a2-a3: [-float8_e8m0] } }
      valueAntiquantScaleOptional: { dtypes: { a2-a3: [-float8_e8m0] } }
      keySharedPrefixOptional: { dtypes: { ascend-950: [float16, int8, bfloat16] } }
      valueSharedPrefixOptional: { dtypes: { ascend-950: [float16, int8, bfloat16] } }
      queryRopeOptional: { dtypes: { ascend-950: [-int8] } }
      keyRopeOptional: { dtypes: { ascend-950: [-int8, -int4] } }
      keyRopeAntiquantScaleOptional: { dtypes: { ascend-950: [float16, bfloat16] } }
  8.5.0.alpha001:
    products: from-a2
    params:
      query: { dtypes: { a2-a3: [-hifloat8, -float8_e4m3fn] } }
      key: { dtypes: { a2-a3: [-hifloat8, -float8_e4m3fn, -float4_e2m1], ascend-950: [+float4_e1m2] } }
      value: { dtypes: { a2-a3: [-hifloat8, -float8_e4m3fn, -float4_e2m1], ascend-950: [+float4_e1m2] } }
      attenMaskOptional: { dtypes: { ascend-950: [-float16] } }
      quantScale2Optional: { dtypes: { ascend-950: [-float16] } }
      quantOffset2Optional: { dtypes: { ascend-950: [-float16] } }
      keyAntiquantScaleOptional: { dtypes: { a2-a3: [-float8_e8m0] } }
      valueAntiquantScaleOptional: { dtypes: { a2-a3: [-float8_e8m0] } }
      keySharedPrefixOptional: { dtypes: { ascend-950: [float16, int8, bfloat16] } }
      valueSharedPrefixOptional: { dtypes: { ascend-950: [float16, int8, bfloat16] } }
      queryRopeOptional: { dtypes: { ascend-950: [-int8] } }
      keyRopeOptional: { dtypes: { ascend-950: [-int8, -int4] } }
      keyRopeAntiquantScaleOptional: { dtypes: { ascend-950: [float16, bfloat16] } }
  8.5.0:
    products: from-a2
    params:
      query: { dtypes: { atlas-a3: [-hifloat8, -float8_e4m3fn] } }
      key: { dtypes: { 'atlas-a2, ascend-950': [+float4_e1m2], atlas-a3: [-hifloat8, -float8_e4m3fn, -float4_e2m1] } }
      value: { dtypes: { 'atlas-a2, ascend-950': [+float4_e1m2], atlas-a3: [-hifloat8, -float8_e4m3fn, -float4_e2m1] } }
      attenMaskOptional: { dtypes: { ascend-950: [-float16] } }
      quantScale2Optional: { dtypes: { ascend-950: [-float16] } }
      quantOffset2Optional: { dtypes: { ascend-950: [-float16] } }
      keyAntiquantScaleOptional: { dtypes: { atlas-a3: [-float8_e8m0] } }
      valueAntiquantScaleOptional: { dtypes: { atlas-a3: [-float8_e8m0] } }
      keySharedPrefixOptional: { dtypes: { ascend-950: [float16, int8, bfloat16] } }
      valueSharedPrefixOptional: { dtypes: { ascend-950: [float16, int8, bfloat16] } }
      queryRopeOptional: { dtypes: { ascend-950: [-int8] } }
      keyRopeOptional: { dtypes: { ascend-950: [-int8, -int4] } }
      keyRopeAntiquantScaleOptional: { dtypes: { ascend-950: [float16, bfloat16] } }
unread:
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:128: the rank of query'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:138: the rank of key'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:148: the rank of value'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:158: the rank of pseShiftOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:170: the rank of attenMaskOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:210: the rank of deqScale1Optional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:223: the rank of quantScale1Optional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:236: the rank of deqScale2Optional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:249: the rank of quantScale2Optional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:262: the rank of quantOffset2Optional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:275: the rank of antiquantScaleOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:289: the rank of antiquantOffsetOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:304: the rank of blockTableOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:338: the rank of keyAntiquantScaleOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:350: the rank of keyAntiquantOffsetOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:363: the rank of valueAntiquantScaleOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:375: the rank of valueAntiquantOffsetOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:436: the rank of queryRopeOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:447: the rank of keyRopeOptional'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:614: the rank of attentionOut'
  - '9.1.0 aclnnFusedInferAttentionScoreV3.md:624: the rank of softmaxLse'
