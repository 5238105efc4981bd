# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachMulScalarV2
summary: Multiplies each tensor in a list by a number.
extends: foreachStrictScalar
without: [none, outLength, outCount]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let: { halfTakesFloat32: on('ascend-950') }
params:
  x: { type: tensors, dtypes: [+int32] }
  scalar: scalar
  out: { type: tensors, direction: out }
rules:
  - { use: 'sameLength(out, x)', first: true, guard: true }
  - { accept: x.length === 0, first: true, id: none }
changes:
  8.1.RC1, 8.5.0: { products: [atlas-a2, ascend-950] }
