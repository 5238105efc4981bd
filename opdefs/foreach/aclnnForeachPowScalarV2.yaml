# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachPowScalarV2
summary: Raises each tensor in a list to the power of a number.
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
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
