# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddV3
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  self: { type: scalar, dtypes: [floats, int8, int32] }
  other: { type: tensor, rank: 0..8, formats: public, dtypes: [floats, int8, int32] }
  alpha: { type: scalar, dtypes: [floats, int8, int32] }
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: [floats, int8, int32] }
changes:
  8.5.0, 9.0.0: { products: servers }
