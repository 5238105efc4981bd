# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenUnpermuteWithEp
summary: Undoes moeTokenPermuteWithEp, and sums by weight the copies of each token that this rank holds.
releases: [8.5.0, 9.0.0, 9.1.0]
extends: moeUnpermuting
products: a2-a3
let:
  tokens: floor(sortedIndices.numel / numTopk)
params:
  permutedTokens: tensor
  sortedIndices: tensor
  probsOptional: { type: tensor, optional: true, note: The weight of each choice. }
  numTopk: { type: int64, note: How many experts each token has. }
  rangeOptional: { type: ints, optional: true }
  paddedMode: bool
  restoreShapeOptional: { type: ints, optional: true }
  out: { type: tensor, direction: out, const: true }
rules:
  - { use: positive(numTopk), status: 561002 }
  - { use: 'equal(numTopk, K)', status: 561002, breaks: { probsOptional: 'float32[4, 1]' } }
example: { numTopk: 2, rangeOptional: [0, 4] }
