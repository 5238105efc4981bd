# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLeftShift
summary: Shifts the bits of each element left by the matching element of shiftBits, with broadcasting.
extends: [binary, shift]
rename: { other: shiftBits }
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, formats: public }
  shiftBits: { type: tensor, formats: public }
  out: { type: tensor, direction: out, formats: public }
let:
  empty: self.empty || shiftBits.empty
