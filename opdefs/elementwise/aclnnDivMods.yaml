# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDivMods
summary: Divides each element by a scalar and rounds as mode says.
extends: [binaryWithScalar, roundedDivision]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: tensor
  other: scalar
  mode: int
  out: { type: tensor, direction: out }
let:
  empty: self.empty
rules:
  - { id: castable, use: 'holds(out, self.dtype)', products: before-950 }
