# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachSubScalar
summary: Subtracts a number held on the device from each tensor in a list.
extends: [foreach, foreachScalarTensor]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x: { type: tensors, dtypes: [+int32] }
  scalar: tensor
  out: { type: tensors, direction: out, const: true }
