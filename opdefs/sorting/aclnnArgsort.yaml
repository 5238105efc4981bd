# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnArgsort
summary: Gives the indices that would sort a tensor along an axis.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, dtypes: sortable, formats: public }
  dim: { type: int64, default: -1 }
  descending: { type: bool, default: false }
  out: { type: tensor, direction: out, dtypes: int64, formats: public, shape: self.shape }
rules:
  - use: axis(dim, self)
  - require: sizeAt(self.shape, dim) < 2 ** 31
    message: self has shape {self.shape}, but axis {dim} must be shorter than 2^31
    breaks: { self: 'float16[2147483648]', dim: 0 }
  - use: sortsBfloat16(self, dim)
    products: before-950
  - { use: 'receivesFormat(out, self)', when: '!self.empty' }
