# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDivMod
summary: Divides self by other and rounds as mode says, with broadcasting and promotion.
extends: [binary, roundedDivision]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: tensor
  other: { type: tensor, formats: public }
  mode: int
  out: { type: tensor, direction: out }
let:
  empty: self.empty || other.empty
rules:
  - { use: 'holds(out, computed)', products: before-950 }
