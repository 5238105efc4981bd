# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachExpm1
summary: Computes exp(x) - 1 for each tensor in a list.
extends: foreach
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: tensors
  out: { type: tensors, direction: out, const: true }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
  9.2.0-beta.2:
    params:
      x: { dtypes: { a2-a3: [+int8, +uint8, +int16] } }
