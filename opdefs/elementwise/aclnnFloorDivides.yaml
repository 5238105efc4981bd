# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFloorDivides
summary: Divides each element by a scalar and rounds down.
extends: binaryWithScalar
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: [reals, bool] }
  other: { type: scalar, dtypes: [reals, bool], note: The divisor. }
  out: { type: tensor, direction: out }
rules:
  - { use: 'holds(out, result)', products: ascend-950 }
