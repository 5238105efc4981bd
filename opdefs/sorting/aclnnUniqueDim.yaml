# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUniqueDim
summary: Lists the distinct slices along an axis, with their counts.
extends: unique
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  sorted: bool
  returnInverse: bool
  dim: { type: int64, note: The axis whose slices are compared. }
  valueOut: { type: tensor, direction: out, defaultShape: self.shape, dtype: self.dtype }
  inverseOut: { type: tensor, direction: out, defaultShape: '[sizeAt(self.shape, dim)]' }
  countsOut: { type: tensor, direction: out, defaultShape: '[sizeAt(self.shape, dim)]' }
rules:
  - use: axis(dim, self)
