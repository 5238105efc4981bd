# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceNormalTensor
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  selfRef: { type: tensor, direction: inout, rank: 0..8, formats: public, const: true, dtypes: [reals, bool] }
  mean: float
  std: float
  seedTensor: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  offsetTensor: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  offset: int64
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
