# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: clampByTensor
params:
  self: { type: tensor, rank: 0..8, dtypes: reals, overwritable: true }
  bound: { type: tensor, rank: 0..8, dtypes: boundDtypes, overwritable: true }
  out:
    type: tensor
    direction: out
    dtypes: reals
    shape: broadcast(self.shape, bound.shape)
    defaultDtype: promoteTwo(self, bound)
rules:
  - accept: self.empty || bound.empty
  - use: computesIn(promote(self.dtype, bound.dtype), reals)
    breaks: { bound: 'complex64[2, 2]' }
  - use: holds(out, promote(self.dtype, bound.dtype))
  - use: broadcasts(bound, self)
  - use: out.shape
  - use: formatSuitsRank(out, out.rank)
