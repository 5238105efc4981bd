# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantFlashAttentionScore
releases: [9.0.0]
params:
  query: tensor
  key: tensor
  value: tensor
  attenMaskOptional: { type: tensor, optional: true }
  dScaleQ: tensor
  dScaleK: tensor
  dScaleV: tensor
  pScale: tensor
  scaleValue: double
  preTokens: int64
  nextTokens: int64
  headNum: int64
  inputLayout: { type: string, const: false }
  sparseMode: int64
  softmaxMaxOut: { type: tensor, direction: out }
  softmaxSumOut: { type: tensor, direction: out }
  softmaxOutout: { type: tensor, direction: out }
  attentionOutOut: { type: tensor, direction: out }
