# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSquaredRelu
summary: Computes the square of relu(x).
extends: activation
rename: { self: input }
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 1..8, overwritable: true }
  out: { type: tensor, direction: out, const: true, contiguous: true }
