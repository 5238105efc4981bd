# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionUnpaddingScoreGradV2
summary: Computes the gradients of flashAttentionVarLenScoreV2.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [flashAttentionPackedBackward, flashAttentionBiasTypes, flashAttentionSequenceSlopes]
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
  dqOut: { type: tensor, direction: out, const: true }
  dkOut: { type: tensor, direction: out, const: true }
  dvOut: { type: tensor, direction: out, const: true }
  dpseOut: { type: tensor, direction: out, const: true }
changes:
  8.1.RC1, 8.5.0.alpha001: { products: [atlas-a2, ascend-950] }
