# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterAdd
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [reals, complexes, bool] }
  dim: int64
  index: { type: tensor, formats: public, dtypes: indices }
  src: { type: tensor, formats: public, dtypes: [reals, complexes, bool] }
  out: { type: tensor, direction: out, formats: public, dtypes: [reals, complexes, bool] }
