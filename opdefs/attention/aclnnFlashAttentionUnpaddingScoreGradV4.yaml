# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionUnpaddingScoreGradV4
summary: Computes the gradients of flashAttentionVarLenScoreV4.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: flashAttentionPackedBackward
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
  scaleValue: double
  keepProb: double
  preTokens: int64
  nextTokens: int64
  headNum: int64
  inputLayout: { type: string, const: false }
  innerPrecise: int64
  sparseMode: int64
  dqOut: { type: tensor, direction: out, const: true }
  dkOut: { type: tensor, direction: out, const: true }
  dvOut: { type: tensor, direction: out, const: true }
  dpseOut: { type: tensor, direction: out, const: true }
  softmaxInLayout:
    type: string
    optional: true
    const: false
    default: ''
    values: ['', same_as_input]
    note: The softmaxOutLayout of the forward pass.
rules:
  - { use: present(softmaxInLayout), guard: true }
  - use: oneOf(softmaxInLayout, ['', 'same_as_input'])
changes:
  8.5.0.alpha001: { products: [atlas-a2, ascend-950] }
