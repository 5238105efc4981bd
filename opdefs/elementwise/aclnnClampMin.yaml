# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnClampMin
summary: Raises each element that is below a scalar to that scalar.
extends: clampByScalars
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  clipValueMin: { type: scalar, note: The lower bound. }
  out: { type: tensor, direction: out }
let:
  result: promoteScalar(self.dtype, clipValueMin.dtype)
