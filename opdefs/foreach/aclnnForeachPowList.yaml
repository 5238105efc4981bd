# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachPowList
summary: Raises each tensor in a list to the power of its partner in another list.
extends: foreachPair
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x1: { type: tensors, dtypes: [+int32] }
  x2: tensors
  out: { type: tensors, direction: out, const: true }
changes:
  9.2.0-beta.2: { products: from-a2 }
