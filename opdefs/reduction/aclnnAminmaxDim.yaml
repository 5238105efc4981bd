# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAminmaxDim
summary: Finds the smallest and the largest element along one axis.
extends: reduceAxis
rename: { keepdim: keepDim }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: reducible }
  dim: { type: int64, const: true }
  keepDim: bool
  minOut: { type: tensor, direction: out, rank: 0..8, defaultShape: reduced, dtype: self.dtype }
  maxOut: { type: tensor, direction: out, rank: 0..8, defaultShape: reduced, dtype: self.dtype }
rules:
  - when: dim >= 0
    use: reducesSomething(self, [dim])
  - use: copiesAxisless(minOut, self)
  - use: copiesAxisless(maxOut, self)
  - accept: self.empty || self.rank === 0
  - use: resultShaped(minOut, reduced)
  - use: resultShaped(maxOut, reduced)
