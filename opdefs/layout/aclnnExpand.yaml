# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnExpand
summary: Broadcasts a tensor to a larger shape, as a copy.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, dtypes: sliceable }
  size: { type: ints, note: 'The shape of the result, with every size stated.' }
  out: { type: tensor, direction: out, shape: size, dtype: self.dtype }
rules:
  - require: size.length <= 8 && size.every((item) => item >= 0)
    message: size is {size}, but must hold at most 8 sizes, none negative
  - use: broadcastsTo(self, size)
example: { self: 'float32[2, 1]', size: [2, 3] }
