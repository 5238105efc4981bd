# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachAddcdivScalarV2
summary: Computes x1 + factor * x2 / x3 across three lists, with one factor.
extends: foreachStrictTriple
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: tensors
  x2: tensors
  x3: tensors
  scalar: scalar
  out: { type: tensors, direction: out }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
