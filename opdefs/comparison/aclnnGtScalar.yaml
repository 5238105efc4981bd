# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGtScalar
summary: Tests whether each element is greater than a scalar.
extends: scalarComparison
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: orderedDtypes }
  other: { type: scalar, dtypes: orderedDtypes }
  out: { type: tensor, direction: out, dtypes: verdictDtypes }
rules:
  - use: meetsScalar(self, other)
