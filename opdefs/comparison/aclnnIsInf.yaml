# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIsInf
summary: Tests whether each element is an infinity of either sign.
extends: elementTest
rename: { self: x }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x: { type: tensor, rank: any, dtypes: [reals, bool] }
  out: { type: tensor, direction: out, const: true, contiguous: true }
rules:
  - use: out.shape
  - { use: 'atMost(x.rank, 8)', status: 561002 }
