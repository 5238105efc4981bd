# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachAddList
summary: Computes x1 + alpha * x2 for each pair of tensors, with alpha on the device.
extends: [foreachPair, foreachScalarTensor]
rename: { x: x1, scalar: alpha }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: { type: tensors, dtypes: [+int32] }
  x2: tensors
  alpha: tensor
  out: { type: tensors, direction: out, const: true }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
  9.2.0-beta.2:
    params:
      x1: { dtypes: { a2-a3: [+int8, +uint8, +int16] } }
      out: { const: false }
