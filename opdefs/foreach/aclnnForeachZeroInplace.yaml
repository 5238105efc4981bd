# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachZeroInplace
summary: Sets every element of each tensor in a list to 0.
extends: foreachInput
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x: { type: tensors, direction: inout, writeOnly: true, const: true, dtypes: [+int16, +int32], contiguous: true }
changes:
  9.2.0-beta.2: { products: from-a2 }
