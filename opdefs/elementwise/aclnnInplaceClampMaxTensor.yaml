# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceClampMaxTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: reals }
  max: { type: tensor, rank: 1..8, formats: public, dtypes: [reals, bool] }
changes:
  8.1.RC1, 8.5.0:
    params:
      max: { dtypes: { 'atlas-a3, ascend-950': [-bool] } }
