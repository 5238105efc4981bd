# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPowScalarTensor
summary: Raises a scalar to the power of each element.
extends: power
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: scalar
  exponent: { type: tensor, rank: 0..8, overwritable: true }
  out:
    type: tensor
    direction: out
    const: true
    shape: exponent.shape
    defaultDtype: promoteScalar(exponent.dtype, self.dtype)
