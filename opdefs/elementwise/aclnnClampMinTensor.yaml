# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnClampMinTensor
summary: Raises each element to at least the matching element of a tensor of bounds.
extends: clampByTensor
rename: { bound: clipValueMin }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: tensor
  clipValueMin: { type: tensor, note: The lower bounds. }
  out: { type: tensor, direction: out }
