# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachMinimumScalarV2
summary: Takes the smaller of each tensor in a list and a number.
extends: foreachStrictScalar
without: [none]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensors, dtypes: [+int32] }
  scalar: scalar
  out: { type: tensors, direction: out }
rules:
  # Unlike its siblings, it reads the first tensor before it counts them.
  - { use: 'atLeast(x.length, 1)', first: true, guard: true }
  - use: foreachInRange(scalar, x)
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
