# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachAddListV2
summary: Computes x1 + alpha * x2 for each pair of tensors.
extends: foreachStrictPair
rename: { scalar: alpha }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: { type: tensors, dtypes: [+int32] }
  x2: tensors
  alpha: scalar
  out: { type: tensors, direction: out }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
  9.2.0-beta.2:
    params:
      x1: { dtypes: { a2-a3: [+int8, +uint8, +int16] } }
