# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLeftShifts
summary: Shifts the bits of each element left by a scalar count.
extends: [binaryWithScalar, shift]
rename: { other: shiftBits }
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, formats: public }
  shiftBits: scalar
  out: { type: tensor, direction: out, formats: public }
let:
  empty: self.empty
