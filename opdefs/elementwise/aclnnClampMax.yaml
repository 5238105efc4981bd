# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnClampMax
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 1..8, formats: public, dtypes: reals }
  clipValueMax: { type: scalar, dtypes: [reals, bool] }
  out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: reals }
changes:
  8.1.RC1, 8.5.0:
    params:
      clipValueMax: { dtypes: { ascend-950: [-bool] } }
