# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionVarLenScoreV2
summary: Computes attention for training over packed sequences, with a choice of how the position bias applies.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [flashAttentionPackedForward, flashAttentionBiasTypes, flashAttentionSequenceSlopes]
params:
  query: tensor
  key: tensor
  value: tensor
  realShiftOptional: { type: tensor, optional: true }
  dropMaskOptional: { type: tensor, optional: true }
  paddingMaskOptional: { type: tensor, optional: true }
  attenMaskOptional: { type: tensor, optional: true }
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
  softmaxMaxOut: { type: tensor, direction: out, const: true }
  softmaxSumOut: { type: tensor, direction: out, const: true }
  softmaxOutOut: { type: tensor, direction: out, const: true }
  attentionOutOut: { type: tensor, direction: out, const: true }
changes:
  8.1.RC1, 8.5.0.alpha001: { products: [atlas-a2, ascend-950] }
