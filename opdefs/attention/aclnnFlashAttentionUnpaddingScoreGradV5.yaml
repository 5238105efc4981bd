# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionUnpaddingScoreGradV5
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  query: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  queryRope: { type: tensor, optional: true, rank: 3, formats: public, dtypes: bfloat16 }
  keyIn: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  keyInRope: { type: tensor, optional: true, rank: 3, formats: public, dtypes: bfloat16 }
  value: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  dy: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  pseShiftOptional: { type: tensor, optional: true, rank: [1, 2, 4], formats: public, dtypes: [float16, bfloat16] }
  dropMaskOptional: { type: tensor, optional: true, rank: 0..1, formats: public, dtypes: uint8 }
  paddingMaskOptional: { type: tensor, optional: true }
  attenMaskOptional: { type: tensor, optional: true, rank: [2, 4], formats: public, dtypes: [uint8, bool] }
  softmaxMaxOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  softmaxSumOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  softmaxInOptional: { type: tensor, optional: true }
  attentionInOptional: { type: tensor, optional: true, rank: 3, formats: public, dtypes: floats }
  sinkInOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  prefixOptional: { type: ints, optional: true }
  actualSeqQLenOptional: { type: ints, optional: true }
  actualSeqKvLenOptional: { type: ints, optional: true }
  qStartIdxOptional: { type: ints, optional: true }
  kvStartIdxOptional: { type: ints, optional: true }
  scaleValue: double
  keepProb: double
  preTokens: int64
  nextTokens: int64
  headNum: int64
  inputLayout: { type: string, const: false }
  innerPrecise: int64
  sparseMode: int64
  pseType: int64
  softmaxInLayout: { type: string, optional: true, const: false }
  dqOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: [float16, bfloat16] }
  dqRopeOut: { type: tensor, direction: out, const: true }
  dkOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: [float16, bfloat16] }
  dkRopeOut: { type: tensor, direction: out, const: true }
  dvOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: [float16, bfloat16] }
  dpseOut: { type: tensor, direction: out, optional: true, const: true }
  dsinkOut: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32, sizes: [headNum] }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
unread:
  - '9.1.0 aclnnFlashAttentionUnpaddingScoreGradV5.md:78: no entry for dqRopeOut, dkRopeOut'
  - '9.1.0 aclnnFlashAttentionUnpaddingScoreGradV5.md:317: the rank of softmaxMaxOptional'
  - '9.1.0 aclnnFlashAttentionUnpaddingScoreGradV5.md:327: the rank of softmaxSumOptional'
  - '9.1.0 aclnnFlashAttentionUnpaddingScoreGradV5.md:593,598: error conditions that are not rules yet'
