# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGatherNd
summary: Picks the elements or slices at the given coordinates.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 1..8
    dtypes: { all: [floats, int8, uint8, indices, bool], ascend-950: [+float64, +int16, +unsigned] }
  indices:
    type: tensor
    rank: 1..8
    dtypes: indices
    note: Coordinates into the leading axes of self, along the last axis.
  negativeIndexSupport: { type: bool, default: false, note: Whether indices may count from the end. }
  out: { type: tensor, direction: out, shape: 'slicesAt(self, indices)', dtype: self.dtype }
rules:
  - use: between(indices.shape[-1], 1, self.rank)
    message: indices holds coordinates of {indices.shape[-1]} axes, but self has {self.rank}
example: { self: 'float32[2, 3]', indices: 'int64[4, 1]' }
