# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIsInTensorScalar
summary: Tests whether each element is in the set that holds one scalar.
extends: membership
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  element: { type: tensor, rank: 0..8, dtypes: reals, note: The values to look for. }
  testElement: { type: scalar, dtypes: reals, note: The one member of the set. }
  assumeUnique: bool
  invert: bool
  out: { type: tensor, direction: out, shape: element.shape }
