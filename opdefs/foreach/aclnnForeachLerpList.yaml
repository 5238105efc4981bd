# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachLerpList
summary: Computes x1 + weight * (x2 - x1) across three lists.
extends: foreachTriple
rename: { x3: weight }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: tensors
  x2: tensors
  weight: tensors
  out: { type: tensors, direction: out, const: true }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
  9.2.0-beta.2:
    params:
      out: { const: false }
