# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachSqrt
summary: Computes the square root of each tensor in a list.
extends: foreach
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: tensors
  out: { type: tensors, direction: out, const: true }
changes:
  8.1.RC1, 8.5.0: { products: [atlas-a2, ascend-950] }
  9.2.0-beta.2:
    params:
      out: { const: false }
