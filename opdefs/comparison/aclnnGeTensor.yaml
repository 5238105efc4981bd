# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGeTensor
summary: Tests self >= other for each pair of elements, with broadcasting.
extends: tensorComparison
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [orderedDtypes, bfloat16] }
  other: { type: tensor, dtypes: [orderedDtypes, bfloat16] }
  out: { type: tensor, direction: out, dtypes: [verdictDtypes, bfloat16] }
rules:
  - { use: 'computesIn(computed, orderedDtypes)', products: before-a2 }
