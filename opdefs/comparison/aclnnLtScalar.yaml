# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLtScalar
summary: Tests whether each element is less than a scalar.
extends: scalarComparison
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-200i-a2, from-a2]
params:
  self: { type: tensor, dtypes: orderedDtypes }
  other: scalar
  out: { type: tensor, direction: out, dtypes: { all: [orderedDtypes], ascend-950: [verdictDtypes] } }
let:
  # Before Ascend 950, a float tensor has the scalar converted to its own dtype before any check.
  checksScalar: on('ascend-950') || !isFloat(self.dtype)
rules:
  - { use: 'oneOf(other.dtype, orderedDtypes)', when: checksScalar }
  - { use: 'meetsScalar(self, other)', when: checksScalar }
