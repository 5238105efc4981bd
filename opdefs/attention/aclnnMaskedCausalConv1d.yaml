# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaskedCausalConv1d
summary: Convolves each channel of a sequence with its last three tokens, and zeroes the masked positions.
releases: [9.1.0]
products: ascend-950
extends: maskedCausalConv
params:
  x: tensor
  weight: tensor
  maskOptional: tensor
  out: { type: tensor, direction: out, const: true, defaultShape: x.shape, dtype: x.dtype, contiguous: true }
