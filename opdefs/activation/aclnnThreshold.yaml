# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnThreshold
summary: Replaces the elements that are not above a threshold with a value.
extends: castActivation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: [+integers], overwritable: true }
  threshold: scalar
  value: scalar
  out: { type: tensor, direction: out }
rules:
  - { use: 'holds(out, self.dtype)', products: before-950 }
  - accept: self.empty
  - use: receivesFormat(out, self)
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, a2-a3] }
