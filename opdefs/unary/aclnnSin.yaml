# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSin
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [reals, complexes, bool] }
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: [floats, complexes, float64] }
