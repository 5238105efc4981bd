# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSinh
summary: Computes the hyperbolic sine of each element.
extends: complexFunction
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  out: { type: tensor, direction: out }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: [atlas-training, atlas-inference, a2-a3]
