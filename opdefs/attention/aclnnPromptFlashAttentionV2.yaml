# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPromptFlashAttentionV2
summary: Computes attention over a whole prompt, with sparse masks and int8 quantization.
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
extends: promptAttention
params:
  query: tensor
  key: tensor
  value: tensor
  pseShift: { type: tensor, dtypes: any, note: Ignored by this version. }
  attenMask: { type: tensor, optional: true }
  actualSeqLengths: { type: ints, optional: true }
  actualSeqLengthsKv: { type: ints, optional: true }
  deqScale1: { type: tensor, optional: true, contiguous: true }
  quantScale1: { type: tensor, optional: true, contiguous: true }
  deqScale2: { type: tensor, optional: true, contiguous: true }
  quantScale2: { type: tensor, optional: true, contiguous: true }
  quantOffset2: { type: tensor, optional: true, contiguous: true }
  numHeads: int64
  scaleValue: double
  preTokens: int64
  nextTokens: int64
  inputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  sparseMode: int64
  attentionOut: { type: tensor, direction: out, const: true }
