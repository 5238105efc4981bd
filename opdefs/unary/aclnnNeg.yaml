# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNeg
summary: Negates each element.
extends: unary
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-200i-a2, from-a2]
params:
  self: { type: tensor, dtypes: [floats, float64, int8, indices, complexes] }
  out: { type: tensor, direction: out, defaultDtype: self.dtype }
rules:
  - { id: castable, use: 'holds(out, self.dtype)' }
