# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaskedCausalConv1dBackward
summary: Computes the gradients of maskedCausalConv1d.
releases: [9.1.0]
products: ascend-950
extends: maskedCausalConv
params:
  gradY: { type: tensor, dtype: x.dtype, sizes: [S, B, H] }
  x: tensor
  weight: tensor
  maskOptional: tensor
  gradXOut: { type: tensor, direction: out, const: true, defaultShape: x.shape, dtype: x.dtype, contiguous: true }
  gradWeightOut: { type: tensor, direction: out, const: true, defaultShape: weight.shape, dtype: x.dtype, contiguous: true }
rules:
  - require: B <= 32
    status: 561002
    message: x has {B} sequences, but the limit is 32
    breaks: { gradY: 'float16[2, 33, 384]', x: 'float16[2, 33, 384]', maskOptional: null }
example: { x: 'float16[2, 1, 384]', weight: 'float16[3, 384]', gradY: 'float16[2, 1, 384]' }
