# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnExpand
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [floats, indices, int8, uint8, bool] }
  size: ints
  out: { type: tensor, direction: out, formats: public, dtypes: [floats, indices, int8, uint8, bool] }
