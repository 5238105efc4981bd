# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPowTensorTensor
summary: Raises self to the power of exponent, with broadcasting and promotion.
extends: [binary, power]
rename: { other: exponent }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: tensor
  exponent: tensor
  out: { type: tensor, direction: out }
