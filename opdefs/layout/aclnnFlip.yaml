# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlip
summary: Reverses the order of elements along the given axes.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, dtypes: { all: [reals, bool, complexes], ascend-950: [+unsigned] } }
  dims: { type: ints, note: The axes to reverse. }
  out: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - use: distinctAxes(dims, self)
