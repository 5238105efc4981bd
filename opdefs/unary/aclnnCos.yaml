# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCos
summary: Computes the cosine of each element, taken in radians.
extends: complexFunction
rename: { self: input }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  input: tensor
  out: { type: tensor, direction: out }
