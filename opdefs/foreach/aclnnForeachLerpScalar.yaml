# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachLerpScalar
summary: Computes x1 + weight * (x2 - x1) for each pair of tensors, with one weight.
extends: foreachPair
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: tensors
  x2: tensors
  weight: { type: scalar, dtypes: [float32, float64] }
  out: { type: tensors, direction: out, const: true }
changes:
  9.2.0-beta.2:
    params:
      out: { const: false }
