# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIndexSelect
summary: Picks slices along an axis.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, dtypes: [gatherable, unsigned], formats: public }
  dim: int64
  index: { type: tensor, rank: 0..1, dtypes: indices, formats: public }
  out:
    type: tensor
    direction: out
    formats: public
    shape: gatheredAlong(self, dim, [index.numel])
    dtype: self.dtype
rules:
  - use: axis(dim, self)
  - accept: self.empty || (index.empty && self.rank > 0)
  - use: out.shape
