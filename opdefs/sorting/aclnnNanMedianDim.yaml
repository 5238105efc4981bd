# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNanMedianDim
summary: Finds the median along an axis, ignoring NaN, and its index.
extends: medianAlong
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: tensor
  dim: int64
  keepDim: bool
  valuesOut: { type: tensor, direction: out }
  indicesOut: { type: tensor, direction: out }
rules:
  - use: reducesSomething(self, [dim])
  - accept: self.empty
  - use: resultShaped(valuesOut, reduced)
  - use: resultShaped(indicesOut, reduced)
  - { use: 'receivesFormat(valuesOut, self)', when: 'self.rank === 0' }
