# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFmodScalar
summary: Computes the remainder of dividing each element by a scalar, with the element's sign.
extends: binaryWithScalar
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: fmodDtypes }
  other: { type: scalar, dtypes: fmodDtypes, note: The divisor. }
  out: { type: tensor, direction: out, dtypes: fmodDtypes }
rules:
  - use: computesIn(promote(self.dtype, other.dtype), fmodDtypes)
    products: before-950
    breaks: { self: 'int8[2]', other: uint8(2) }
