# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnClamp
summary: Limits each element to the range between two scalars.
extends: clampByScalars
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  clipValueMin: { type: scalar, optional: true, note: The lower bound. }
  clipValueMax: { type: scalar, optional: true, note: The upper bound. }
  out: { type: tensor, direction: out }
let:
  boundDtype(bound): 'bound === null ? bool : bound.dtype'
  result: promoteScalar(promoteScalar(self.dtype, boundDtype(clipValueMin)), boundDtype(clipValueMax))
rules:
  - { use: 'someBound(clipValueMin, clipValueMax)', first: true }
