# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIncreFlashAttention
summary: Computes attention for one decoding step over cached keys and values.
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
extends: increAttention
let:
  quantizesResult: 'false'
params:
  query: tensor
  key: tensors
  value: tensors
  pseShift: { type: tensor, optional: true, note: Ignored by this version. }
  attenMask: tensor
  actualSeqLengths: ints
  numHeads: int64
  scaleValue: double
  inputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  attentionOut: { type: tensor, direction: out, const: true, contiguous: true }
