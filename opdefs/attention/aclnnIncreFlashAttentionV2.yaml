# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIncreFlashAttentionV2
summary: Computes attention for one decoding step, optionally with an int8 result.
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
extends: increAttention
params:
  query: tensor
  key: tensors
  value: tensors
  pseShift: { type: tensor, optional: true, note: Ignored by this version. }
  attenMask: tensor
  actualSeqLengths: ints
  dequantScale1: tensor
  quantScale1: tensor
  dequantScale2: tensor
  quantScale2: tensor
  quantOffset2: tensor
  numHeads: int64
  scaleValue: double
  inputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  attentionOut: { type: tensor, direction: out, const: true, contiguous: true }
