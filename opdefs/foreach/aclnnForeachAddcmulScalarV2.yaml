# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachAddcmulScalarV2
summary: Computes x1 + factor * x2 * x3 across three lists, with one factor.
extends: foreachStrictTriple
without: [none, outLength, outCount]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let: { halfTakesFloat32: on('ascend-950') }
params:
  x1: { type: tensors, dtypes: [+int32] }
  x2: tensors
  x3: tensors
  scalar: scalar
  out: { type: tensors, direction: out }
rules:
  - { use: 'sameLength(out, x1)', first: true, guard: true }
  - { accept: x1.length === 0, first: true, id: none }
