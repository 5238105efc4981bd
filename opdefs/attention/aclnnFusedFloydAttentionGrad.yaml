# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedFloydAttentionGrad
summary: Computes the gradients of fusedFloydAttention.
releases: [9.0.0, 9.1.0]
products: a2-a3
extends: floydAttention
params:
  query: tensor
  key1: tensor
  value1: tensor
  key2: tensor
  value2: tensor
  dy: { type: tensor, dtype: query.dtype, sizes: [B, H, N, M, D], note: The gradient of the result. }
  attenMaskOptional: { type: tensor, optional: true }
  softmaxMax: { type: tensor, dtypes: float32, sizes: [B, H, N, M, 8], note: The row maxima from the forward pass. }
  softmaxSum: { type: tensor, dtypes: float32, sizes: [B, H, N, M, 8], note: The row sums from the forward pass. }
  attentionIn: { type: tensor, dtype: query.dtype, sizes: [B, H, N, M, D], note: The result of the forward pass. }
  scaleValue: { type: double, default: 1, note: Multiplies the scores; usually 1 / sqrt(D). }
  dqOut: { type: tensor, direction: out, const: true, dtype: query.dtype, defaultShape: query.shape, contiguous: true }
  dk1Out: { type: tensor, direction: out, const: true, dtype: query.dtype, defaultShape: key1.shape, contiguous: true }
  dv1Out:
    type: tensor
    direction: out
    const: true
    dtype: query.dtype
    defaultShape: value1.shape
    contiguous: true
  dk2Out: { type: tensor, direction: out, const: true, dtype: query.dtype, defaultShape: key2.shape, contiguous: true }
  dv2Out:
    type: tensor
    direction: out
    const: true
    dtype: query.dtype
    defaultShape: value2.shape
    contiguous: true
example:
  query: 'float16[1, 1, 16, 128, 32]'
  key1: 'float16[1, 1, 16, 128, 32]'
  value1: 'float16[1, 1, 16, 128, 32]'
  key2: 'float16[1, 1, 128, 128, 32]'
  value2: 'float16[1, 1, 128, 128, 32]'
  dy: 'float16[1, 1, 16, 128, 32]'
  softmaxMax: 'float32[1, 1, 16, 128, 8]'
  softmaxSum: 'float32[1, 1, 16, 128, 8]'
  attentionIn: 'float16[1, 1, 16, 128, 32]'
