# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPromptFlashAttention
summary: Computes attention over a whole prompt, for inference.
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
extends: promptAttention
let:
  quantizesResult: 'false'
params:
  query: tensor
  key: tensor
  value: tensor
  pseShift: { type: tensor, optional: true, dtypes: any, note: Ignored by this version. }
  attenMask: { type: tensor, optional: true }
  actualSeqLengths: { type: ints, optional: true }
  numHeads: int64
  scaleValue: double
  preTokens: int64
  nextTokens: int64
  inputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  attentionOut: { type: tensor, direction: out, const: true }
