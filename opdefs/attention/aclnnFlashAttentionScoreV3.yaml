# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionScoreV3
summary: Computes attention for training, with an optional sink for each head.
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [flashAttentionBatchedForward, flashAttentionBiasTypes, flashAttentionSinks]
params:
  query: tensor
  key: tensor
  value: tensor
  realShiftOptional: { type: tensor, optional: true }
  dropMaskOptional: { type: tensor, optional: true }
  paddingMaskOptional: { type: tensor, optional: true }
  attenMaskOptional: { type: tensor, optional: true }
  sinkOptional: { type: tensor, optional: true }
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
  softmaxMaxOut: { type: tensor, direction: out, const: true }
  softmaxSumOut: { type: tensor, direction: out, const: true }
  softmaxOutOut: { type: tensor, direction: out, optional: true, const: true }
  attentionOutOut: { type: tensor, direction: out, const: true }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
breaks:
  sinkDtype:
    query: 'float32[1, 2, 4, 16]'
    key: 'float32[1, 2, 4, 16]'
    value: 'float32[1, 2, 4, 16]' 
    sinkOptional: 'float32[2]'
