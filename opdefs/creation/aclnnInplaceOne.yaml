# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceOne
summary: Sets every element to 1.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef: { type: tensor, direction: inout, writeOnly: true, const: true, rank: 0..8, dtypes: [reals, bool] }
