# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnClampMax
summary: Lowers each element that is above a scalar to that scalar.
extends: clampByScalars
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  clipValueMax: { type: scalar, note: The upper bound. }
  out: { type: tensor, direction: out }
let:
  result: promoteScalar(self.dtype, clipValueMax.dtype)
