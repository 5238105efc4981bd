# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSort
summary: Sorts along an axis, giving the values and their indices.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  isCopy: self.rank > 0 && sizeAt(self.shape, dim) === 1
params:
  self: { type: tensor, dtypes: [sortable, bfloat16, bool] }
  stable: { type: bool, default: false, note: Whether equal elements keep their order. }
  dim: { type: int64, default: -1 }
  descending: { type: bool, default: false }
  valuesOut:
    type: tensor
    direction: out
    dtypes: { all: [sortable, bfloat16, bool], before-950: [+float64] }
    shape: self.shape
    defaultDtype: self.dtype
  indicesOut: { type: tensor, direction: out, dtypes: int64, shape: self.shape }
rules:
  - use: axis(dim, self)
  - accept: self.empty || self.rank === 0
  - { use: 'receivesDtype(valuesOut, self.dtype)', when: 'isCopy', status: 161001 }
  - { use: 'receivesFormat(valuesOut, self)', when: 'self.rank <= 8 || isCopy', status: 161001 }
  - { use: 'receivesFormat(indicesOut, self)', when: 'self.rank <= 8 && !isCopy', status: 161001 }
