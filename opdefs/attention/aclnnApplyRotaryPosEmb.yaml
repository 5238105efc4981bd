# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyRotaryPosEmb
summary: Applies a rotary position embedding to a query and a key, in place.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, from-a2]
extends: applyRotary
params:
  queryRef: { type: tensor, direction: inout }
  keyRef: { type: tensor, direction: inout }
  cos: tensor
  sin: tensor
  layout: int64
