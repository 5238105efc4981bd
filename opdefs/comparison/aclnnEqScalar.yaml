# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnEqScalar
summary: Tests whether each element equals a scalar.
extends: scalarComparison
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: equalScalarDtypes }
  other: { type: scalar, dtypes: equalScalarDtypes }
  out: { type: tensor, direction: out, dtypes: { all: [equalScalarDtypes], ascend-950: [verdictDtypes] } }
rules:
  - use: meetsScalar(self, other)
