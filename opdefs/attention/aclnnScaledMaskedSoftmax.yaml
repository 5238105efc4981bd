# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScaledMaskedSoftmax
summary: Scales attention scores, masks them and takes the softmax of each row.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
extends: scaledMaskedSoftmax
params:
  x: { type: tensor, nullStatus: 561103 }
  mask: { type: tensor, nullStatus: 561103 }
  scale: double
  fixedTriuMask: bool
  y: { type: tensor, direction: out, nullStatus: 561103, rank: 4, defaultShape: x.shape, dtype: x.dtype, contiguous: true }
rules:
  - require: x.shape[3] > 0
    message: x has shape {x.shape}, but its rows must not be empty
changes:
  8.1.RC1: { products: a2-a3 }
