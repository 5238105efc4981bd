# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSignbit
summary: Tests whether the sign bit of each element is set.
extends: unary
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: orderedDtypes }
  out: { type: tensor, direction: out, dtypes: orderedDtypes, defaultDtype: bool }
