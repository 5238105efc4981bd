# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIndexAddV2
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [reals, bool] }
  dim: { type: int64, const: true }
  index: { type: tensor, rank: 1, formats: public, dtypes: indices }
  source: { type: tensor, rank: 0..8, formats: public, dtypes: [reals, bool] }
  alpha: scalar
  mode: int64
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: [reals, bool] }
changes:
  9.2.0-beta.2: { products: from-a2 }
