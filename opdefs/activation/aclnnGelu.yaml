# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGelu
summary: Weights each element by the standard normal distribution function at that element (GELU).
extends: activation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, formats: public, overwritable: true }
  out: { type: tensor, direction: out, formats: public }
