# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnEmbedding
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  weight: { type: tensor, rank: 2, formats: public, dtypes: [reals, complexes, bool] }
  indices: { type: tensor, formats: public, dtypes: indices }
  out: { type: tensor, direction: out, formats: public, const: true, dtypes: [reals, complexes, bool] }
