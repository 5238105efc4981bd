# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnClampMaxTensor
summary: Lowers each element to at most the matching element of a tensor of bounds.
extends: clampByTensor
rename: { bound: max }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  max: { type: tensor, note: The upper bounds. }
  out: { type: tensor, direction: out }
