# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSoftplus
summary: Computes log(1 + exp(beta * x)) / beta.
extends: castActivation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, overwritable: true }
  beta: { type: scalar, default: 1 }
  threshold: { type: scalar, default: 20, note: 'Where beta * x is above this, the result is x.' }
  out: { type: tensor, direction: out }
rules:
  - use: castsTo(beta, self.dtype)
  - use: castsTo(threshold, self.dtype)
  - use: holds(out, self.dtype)
