# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachAddcdivScalar
summary: Computes x1 + factor * x2 / x3 across three lists, with one factor held on the device.
extends: [foreachTriple, foreachScalarTensor]
rename: { x: x1 }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: tensors
  x2: tensors
  x3: tensors
  scalar: tensor
  out: { type: tensors, direction: out, const: true }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
  9.2.0-beta.2:
    params:
      out: { const: false }
