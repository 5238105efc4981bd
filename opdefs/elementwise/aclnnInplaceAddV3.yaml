# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceAddV3
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  selfRef: { type: scalar, dtypes: [floats, int8, int32] }
  other: { type: tensor, direction: inout, rank: 0..8, formats: public, const: true, dtypes: [floats, int8, int32] }
  alpha: { type: scalar, dtypes: [floats, int8, int32] }
changes:
  8.5.0, 9.0.0: { products: servers }
