# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachMulListInplace
releases: [9.2.0-beta.2]
products: ascend-950
params:
  x1: { type: tensors, direction: inout, rank: 0..8, formats: public, const: true, dtypes: [floats, int32] }
  x2: { type: tensors, rank: 0..8, formats: public, dtypes: [floats, int32] }
