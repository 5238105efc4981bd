# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachDivScalarList
summary: Divides each tensor in a list by its own number.
extends: foreachScalarList
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: tensors
  scalars: scalars
  out: { type: tensors, direction: out, const: true }
