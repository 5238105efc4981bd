# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterNd
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  data: { type: tensor, rank: 1..8, formats: public, dtypes: [floats, bool] }
  indices: { type: tensor, rank: 1..8, formats: public, dtypes: indices }
  updates: { type: tensor, rank: 1..8, formats: public, dtypes: [floats, bool] }
  out: { type: tensor, direction: out, formats: public, dtypes: [floats, bool] }
changes:
  8.1.RC1, 8.5.0: { products: a2-a3 }
