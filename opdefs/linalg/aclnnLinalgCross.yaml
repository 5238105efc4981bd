# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLinalgCross
summary: Computes the cross products of three-element vectors along one axis, with broadcasting.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: tensor, rank: 1..8, dtypes: [reals, complexes] }
  other: { type: tensor, rank: 0..8, dtype: self.dtype }
  dim: { type: int64, default: -1 }
  out: { type: tensor, direction: out, shape: 'broadcast(self.shape, other.shape)', dtype: self.dtype }
rules:
  - use: broadcasts(other, self)
  - use: axis(dim, self)
  - accept: out.empty
  - require: "(on('ascend-950') ? self.shape : out.shape)[axis(dim, self.rank) - self.rank] === 3"
    message: self has shape {self.shape}, but axis {dim} must have size 3
example: { self: 'float32[2, 3]', other: 'float32[2, 3]' }
