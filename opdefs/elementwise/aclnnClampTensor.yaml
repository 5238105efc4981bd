# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnClampTensor
summary: Limits each element to the range that two tensors of bounds give, with broadcasting.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, dtypes: reals, overwritable: true }
  clipValueMin: { type: tensor, optional: true, rank: 0..8, dtypes: boundDtypes, overwritable: true, note: The lower bounds. }
  clipValueMax: { type: tensor, optional: true, rank: 0..8, dtypes: boundDtypes, overwritable: true, note: The upper bounds. }
  out:
    type: tensor
    direction: out
    rank: 0..8
    dtypes: reals
    shape: broadcast(self.shape, low.shape, high.shape)
    defaultDtype: promoteThree(self, low, high)
let:
  # self stands in for an absent bound, which changes neither the shape nor the dtype.
  low: 'clipValueMin === null ? self : clipValueMin'
  high: 'clipValueMax === null ? self : clipValueMax'
rules:
  - { use: 'someBound(clipValueMin, clipValueMax)', first: true }
  - accept: self.empty || low.empty || high.empty
  - use: computesIn(promote(self.dtype, low.dtype, high.dtype), reals)
  - use: holds(out, promote(self.dtype, low.dtype, high.dtype))
  - require: broadcastable(self.shape, low.shape, high.shape)
    message: self has shape {self.shape} and its bounds have {low.shape} and {high.shape}, which cannot be broadcast together
  - use: out.shape
  - use: formatSuitsRank(out, out.rank)
