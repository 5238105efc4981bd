# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIsPosInf
summary: Tests whether each element is positive infinity.
extends: elementTest
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  self: { type: tensor, dtypes: [floats, integers, bool] }
  out: { type: tensor, direction: out }
