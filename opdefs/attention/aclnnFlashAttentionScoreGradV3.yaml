# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionScoreGradV3
summary: Computes the gradients of flashAttentionScoreV3.
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [flashAttentionBatchedBackward, flashAttentionBiasTypes, flashAttentionSinkGradient]
rename: { realShiftOptional: pseShiftOptional }
params:
  query: tensor
  keyIn: tensor
  value: tensor
  dy: tensor
  pseShiftOptional: { type: tensor, optional: true }
  dropMaskOptional: { type: tensor, optional: true }
  paddingMaskOptional: { type: tensor, optional: true }
  attenMaskOptional: { type: tensor, optional: true }
  softmaxMaxOptional: { type: tensor, optional: true }
  softmaxSumOptional: { type: tensor, optional: true }
  softmaxInOptional: { type: tensor, optional: true }
  attentionInOptional: tensor
  sinkInOptional: { type: tensor, optional: true }
  prefixOptional: { type: ints, optional: true }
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
  dqOut: { type: tensor, direction: out, const: true }
  dkOut: { type: tensor, direction: out, const: true }
  dvOut: { type: tensor, direction: out, const: true }
  dpseOut: { type: tensor, direction: out, const: true }
  dsinkOut: { type: tensor, direction: out, optional: true, const: true }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
