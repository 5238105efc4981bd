# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFastGelu
summary: Approximates GELU with a scaled sigmoid.
extends: activation
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, overwritable: true }
  out: { type: tensor, direction: out }
rules:
  - use: sameFormat(out, self)
