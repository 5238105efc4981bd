# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachLogInplace
releases: [9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensors, direction: inout, rank: 0..8, formats: public, const: true, dtypes: floats }
