# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTopk
summary: Picks the k largest or smallest elements along an axis, with their indices.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  picked: 'self.rank === 0 ? [] : withSize(self.shape, dim, k)'
params:
  self: { type: tensor, rank: 0..8, dtypes: [sortable, float64] }
  k: int64
  dim: { type: int64, default: -1 }
  largest: { type: bool, default: true }
  sorted: { type: bool, default: true, note: Whether the results come in order. }
  valuesOut: { type: tensor, direction: out, defaultShape: picked, dtype: self.dtype }
  indicesOut: { type: tensor, direction: out, defaultShape: picked, dtypes: int64 }
rules:
  - use: axis(dim, self)
  - use: between(k, 0, sizeAt(self.shape, dim))
  - accept: self.empty || valuesOut.empty || indicesOut.empty
  - require: k > 0
    when: '!self.empty && !valuesOut.empty && !indicesOut.empty'
    guard: true
    message: k is {k}, so valuesOut must be empty, but it has shape {valuesOut.shape}
    breaks: { k: 0, valuesOut: 'float32[2, 2]', indicesOut: 'int64[2, 2]' }
  - use: resultShaped(valuesOut, picked)
  - use: resultShaped(indicesOut, picked)
  - { use: 'receivesFormat(valuesOut, self)', when: 'self.rank > 0', products: before-950 }
example: { self: 'float32[2, 4]', k: 2 }
