# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRightShift
summary: Shifts the bits of each element right by the matching element of shiftBits, with broadcasting.
extends: [binary, shift]
rename: { self: input, other: shiftBits }
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: tensor
  shiftBits: tensor
  out: { type: tensor, direction: out }
let:
  empty: input.empty || shiftBits.empty
