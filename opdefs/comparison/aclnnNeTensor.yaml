# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNeTensor
summary: Tests self != other for each pair of elements, with broadcasting.
extends: tensorComparison
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: notEqualDtypes }
  other: { type: tensor, dtypes: notEqualDtypes }
  out: { type: tensor, direction: out, dtypes: { all: [notEqualDtypes], ascend-950: [verdictDtypes] } }
rules:
  - { accept: self.empty || other.empty, first: true }
