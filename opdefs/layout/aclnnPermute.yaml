# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPermute
summary: Reorders the axes of a tensor, as a copy.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 0..8, dtypes: [reals, unsigned, bool, complexes, float8s] }
  dims: { type: ints, note: The axis of self that goes to each place. }
  out: { type: tensor, direction: out, defaultShape: 'permute(self.shape, dims)', dtype: self.dtype }
rules:
  - require: dims.length === self.rank
    message: dims has {dims.length} items, but self has {self.rank} axes
  - use: distinctAxes(dims, self)
  - use: sameRank(out, self)
  - require: '!self.empty || out.empty'
    message: self is empty, but out has shape {out.shape}
    param: out
    status: 561103
  - accept: self.empty
  - use: resultShaped(out, permute(self.shape, dims))
  - use: receivesFormat(out, self)
example: { self: 'float32[2, 3]', dims: [1, 0] }
