# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwish
summary: Computes x * sigmoid(beta * x).
extends: activation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, overwritable: true }
  betaOptional: { type: scalar, optional: true, note: 1 if left out. }
  out: { type: tensor, direction: out }
rules:
  - use: castsTo(betaOptional, float32)
