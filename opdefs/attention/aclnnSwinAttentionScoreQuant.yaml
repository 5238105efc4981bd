# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwinAttentionScoreQuant
releases: [8.1.RC1]
params:
  query: tensor
  key: tensor
  value: tensor
  scaleQuant: tensor
  scaleDequant1: tensor
  scaleDequant2: tensor
  biasQuantOptional: { type: tensor, optional: true }
  biasDequant1Optional: { type: tensor, optional: true }
  biasDequant2Optional: { type: tensor, optional: true }
  paddingMask1Optional: { type: tensor, optional: true }
  paddingMask2Optional: { type: tensor, optional: true }
  queryTranspose: bool
  keyTranspose: bool
  valueTranspose: bool
  softmaxAxes: int64
  out: { type: tensor, direction: out, const: true }
