# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGather
summary: Picks one element along an axis for each element of index.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 0..8
    dtypes: { all: [reals, unsigned, bool], ascend-950: [+float8_e5m2, +float8_e4m3fn, +float8_e8m0] }
  dim: { type: int64, const: true }
  index: { type: tensor, rank: 0..8, note: 'Positions along dim, as int32 or int64.' }
  out: { type: tensor, direction: out, shape: index.shape, dtype: self.dtype }
rules:
  - use: indexDtype(index)
  - use: indexRank(index, self)
  - use: axis(dim, self)
  - accept: index.empty
  - use: indexWithin(index, self, dim)
  - use: notEmpty(self)
example: { self: 'float32[2, 3]', dim: 1, index: 'int64[2, 2]' }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: [-float8_e5m2, -float8_e4m3fn, -float8_e8m0] }
