# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnEqual
summary: Tests whether two tensors have the same shape and the same elements.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, dtypes: orderedDtypes }
  other: { type: tensor, rank: 0..8, dtypes: orderedDtypes }
  out: { type: tensor, direction: out, dtypes: bool, shape: '[1]' }
rules:
  - use: promotes(self, other)
