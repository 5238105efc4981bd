# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIsInScalarTensor
summary: Tests whether a scalar occurs in a tensor.
extends: membership
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  element: { type: scalar, dtypes: reals, note: The value to look for. }
  testElements: { type: tensor, rank: 0..8, dtypes: reals, note: Where to look. }
  assumeUnique: bool
  invert: bool
  out: { type: tensor, direction: out, shape: '[]' }
