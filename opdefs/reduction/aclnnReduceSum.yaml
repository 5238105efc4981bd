# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnReduceSum
summary: Sums along the given axes.
extends: reduceAxes
rename: { dim: dims, keepDim: keepDims }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [reducible, complexes] }
  dims: ints
  keepDims: bool
  dtype: { type: dtype, dtypes: [reducible, complexes], note: The dtype to compute in. }
  out: { type: tensor, direction: out, rank: any, defaultShape: reduced, dtype: dtype }
rules:
  - use: fillableWhenEmpty(self, out)
  - { use: 'receivesShape(out, [])', when: 'self.rank === 0' }
  - accept: self.empty || self.rank === 0
  - use: resultShaped(out, reduced)
