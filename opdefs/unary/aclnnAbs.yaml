# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAbs
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: { all: [reals, bool], from-a2: [+complex64, +complex32] } }
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: [reals, bool] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: { from-a2: [-complex32] } }
