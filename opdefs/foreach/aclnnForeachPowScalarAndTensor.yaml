# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachPowScalarAndTensor
summary: Raises a number to the power of each tensor in a list.
extends: foreach
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  scalar: { type: scalar, note: 'The base: floating-point, or int64 for int32 tensors.' }
  x: { type: tensors, dtypes: [+int32] }
  out: { type: tensors, direction: out, const: true }
rules:
  - use: "foreachScalarDtype(scalar, x, isInteger(x[0].dtype) ? [int64] : [float32, float64])"
changes:
  9.2.0-beta.2: { products: from-a2 }
