# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIndex
summary: Picks elements with one index tensor for each leading axis, as NumPy's advanced indexing does.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
let:
  used: range(indices.length).filter((i) => !indices[i].empty)
  picked: broadcast(...indices.filter((item) => !item.empty).map((item) => item.shape))
  others: range(self.rank).filter((i) => !used.includes(i)).map((i) => self.shape[i])
  place: 'used[-1] - used[0] + 1 === used.length ? used[0] : 0'
  indexed: '[...others.slice(0, place), ...picked, ...others.slice(place)]'
  resultRank: indices[used[0]].rank + self.rank - used.length
  hasMask: indices.some((item) => !item.empty && item.dtype === bool)
params:
  self: { type: tensor, rank: 0..8, dtypes: { all: [reals, floatsPastTraining, bool], ascend-950: [+complex64] }, formats: public }
  indices:
    type: tensors
    rank: 0..8
    formats: public
    note: Each is int32, int64 or a bool mask; an empty one keeps its whole axis.
  out:
    type: tensor
    direction: out
    formats: public
    defaultShape: "hasMask ? fail('the shape depends on the data of a mask, so pass out') : indexed"
    dtype: self.dtype
rules:
  - use: indexListDtypes(indices)
  - accept: self.empty || out.empty
  - require: indices.some((item) => !item.empty)
    when: '!self.empty && !out.empty'
    guard: true
    message: indices has {indices.length} tensors, but needs one that is not empty
    breaks: { indices: [], out: 'float32[2]' }
  - require: resultRank >= 0 && resultRank <= 8
    message: the result would have {resultRank} axes, but may have 0 to 8
example: { self: 'float32[3, 4]', indices: ['int64[2]'] }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      self: { dtypes: [-complex64] }
