# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBitwiseAndTensorOut
summary: Computes the bitwise AND of two tensors that have the same format, with broadcasting and promotion.
extends: aclnnBitwiseAndTensor
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, passAs: ND }
  other: { type: tensor, passAs: ND }
  out: { type: tensor, direction: out, passAs: ND }
rules:
  - use: sameFormat(other, self)
  - use: sameFormat(out, self)
