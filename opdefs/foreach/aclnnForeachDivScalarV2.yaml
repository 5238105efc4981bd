# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachDivScalarV2
summary: Divides each tensor in a list by a number.
extends: foreachStrictScalar
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: tensors
  scalar: scalar
  out: { type: tensors, direction: out }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
