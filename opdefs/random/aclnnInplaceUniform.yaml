# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceUniform
summary: Fills a tensor from a uniform distribution.
extends: [uniformFill, seeded]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  selfRef: { type: tensor, direction: inout, const: true }
  from: double
  to: double
  seed: uint64
  offset: uint64
