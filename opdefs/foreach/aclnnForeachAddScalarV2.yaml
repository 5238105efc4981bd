# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachAddScalarV2
summary: Adds a number to each tensor in a list.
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
  # The library tests this among its null pointers.
  - { use: 'sameLength(out, x)', first: true, status: 161001, guard: true }
  - { accept: x.length === 0, first: true, id: none }
changes:
  9.2.0-beta.2:
    params:
      x: { dtypes: { a2-a3: [+int8, +uint8, +int16] } }
