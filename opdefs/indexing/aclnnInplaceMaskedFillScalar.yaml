# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceMaskedFillScalar
summary: Sets, in place, the elements where a mask is true to a number.
extends: maskedFill
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef: { type: tensor, direction: inout }
  mask: tensor
  value: scalar
rules:
  - use: broadcastsTo(mask, selfRef.shape)
