# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionScoreV4
releases: [9.0.0, 9.1.0]
products: ascend-950
params:
  query: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  key: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  value: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  realShiftOptional: { type: tensor, optional: true, rank: [1, 2, 4], formats: public, dtypes: floats }
  dropMaskOptional: { type: tensor, optional: true, rank: 0..1, formats: public, dtypes: uint8 }
  paddingMaskOptional: { type: tensor, optional: true }
  attenMaskOptional: { type: tensor, optional: true, rank: [2, 4], formats: public, dtypes: [uint8, bool] }
  queryRopeOptional: { type: tensor, optional: true, rank: [0, 3, 4], formats: public, dtypes: [float16, bfloat16] }
  keyRopeOptional: { type: tensor, optional: true, rank: [0, 3, 4], formats: public, dtypes: [float16, bfloat16] }
  dScaleQOptional: { type: tensor, optional: true, rank: [0, 3, 4], formats: public, dtypes: float32 }
  dScaleKOptional: { type: tensor, optional: true, rank: [0, 3, 4], formats: public, dtypes: float32 }
  dScaleVOptional: { type: tensor, optional: true, rank: [0, 3, 4], formats: public, dtypes: float32 }
  sinkOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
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
  outDtype: int64
  pseType: int64
  softmaxOutLayout: { type: string, const: false }
  seed: int64
  offset: int64
  softmaxMaxOut: { type: tensor, direction: out, rank: [0, 3, 4], formats: public, const: true, dtypes: float32 }
  softmaxSumOut: { type: tensor, direction: out, rank: [0, 3, 4], formats: public, const: true, dtypes: float32 }
  softmaxOutOut: { type: tensor, direction: out, const: true }
  attentionOutOut: { type: tensor, direction: out, rank: [0, 3, 4], formats: public, const: true, dtypes: floats }
changes:
  9.0.0:
    params:
      realShiftOptional: { rank: 4 }
      softmaxMaxOut: { rank: [0, 4] }
      softmaxSumOut: { rank: [0, 4] }
unread:
  - '9.1.0 aclnnFlashAttentionScoreV4.md:53: no entry for softmaxOutOut'
  - '9.1.0 aclnnFlashAttentionScoreV4.md:167: the dtypes of paddingMaskOptional'
  - '9.0.0 aclnnFlashAttentionScoreV4.md:233: the dtypes of sinkOptional'
