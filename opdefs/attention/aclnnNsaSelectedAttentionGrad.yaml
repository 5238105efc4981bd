# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaSelectedAttentionGrad
summary: Computes the gradients of nsaSelectedAttention.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: atlas-a2
extends: nsaAttention
params:
  query: tensor
  key: tensor
  value: tensor
  attentionOut: { type: tensor, dtype: query.dtype, note: The result of the forward pass. }
  attentionOutGrad: { type: tensor, dtype: query.dtype }
  softmaxMax: { type: tensor, dtypes: float32, note: The row maxima from the forward pass. }
  softmaxSum: { type: tensor, dtypes: float32, note: The row sums from the forward pass. }
  topkIndices: tensor
  actualSeqQLenOptional: { type: ints, optional: true }
  actualSeqKvLenOptional: { type: ints, optional: true }
  attenMaskOptional: { type: tensor, optional: true }
  scaleValue: double
  selectedBlockSize: int64
  selectedBlockCount: int64
  headNum: int64
  inputLayout: { type: string, const: false }
  sparseMode: int64
  dqOut: { type: tensor, direction: out, const: true, defaultShape: query.shape, defaultDtype: query.dtype }
  dkOut: { type: tensor, direction: out, const: true, defaultShape: key.shape, defaultDtype: query.dtype }
  dvOut: { type: tensor, direction: out, const: true, defaultShape: value.shape, defaultDtype: query.dtype }
rules:
  - { accept: query.empty, first: true }
  - { use: "equal(inputLayout, 'TND')", status: 561103 }
