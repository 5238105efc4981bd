# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUniqueDim
summary: Lists the distinct slices along an axis, with their counts.
extends: unique
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  # The library writes nothing for an empty tensor, even where the axis is not empty.
  count: 'self.empty ? 0 : sizeAt(self.shape, dim)'
params:
  self: tensor
  sorted: bool
  returnInverse: bool
  dim: { type: int64, note: The axis whose slices are compared. }
  valueOut: { type: tensor, direction: out, defaultShape: self.shape, dtype: self.dtype }
  inverseOut: { type: tensor, direction: out, defaultShape: [count] }
  countsOut: { type: tensor, direction: out, defaultShape: [count] }
rules:
  - use: axis(dim, self)
