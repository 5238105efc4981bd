# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceOne
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef: { type: tensor, direction: inout, rank: 0..8, formats: public, const: true, dtypes: [reals, uint16, bool] }
changes:
  8.1.RC1, 8.5.0:
    params:
      selfRef: { dtypes: { 'atlas-a3, ascend-950': [-uint16] } }
