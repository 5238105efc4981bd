# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGatherV2
summary: Picks slices along an axis, arranged in the shape of index.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, dtypes: { all: gatherable, ascend-950: [+uint16] } }
  dim: int64
  index: { type: tensor, rank: 0..8, dtypes: indices }
  out:
    type: tensor
    direction: out
    shape: 'gatheredAlong(self, dim, index.rank === 0 ? [1] : index.shape)'
    dtype: self.dtype
rules:
  - use: axis(dim, self)
