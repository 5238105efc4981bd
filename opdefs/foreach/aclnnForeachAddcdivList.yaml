# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachAddcdivList
summary: Computes x1 + factor * x2 / x3 across three lists, with a factor for each tensor.
extends: foreachFactorList
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x1: tensors
  x2: tensors
  x3: tensors
  scalars: tensor
  out: { type: tensors, direction: out, const: true }
