# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLeScalar
summary: Tests whether each element is at most a scalar.
extends: scalarComparison
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: lessEqualDtypes }
  other: { type: scalar, dtypes: lessEqualDtypes }
  out: { type: tensor, direction: out, dtypes: { all: [lessEqualDtypes], ascend-950: [verdictDtypes] } }
rules:
  - use: meetsScalar(self, other)
    when: on('ascend-950') || !(isFloat(self.dtype) || other.dtype === float64)
