# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAmax
summary: Finds the largest element along the given axes.
extends: reduceAxes
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: reducible }
  dim: ints
  keepDim: bool
  out: { type: tensor, direction: out, shape: reduced, dtype: self.dtype }
rules:
  - use: reducesSomething(self, dim)
