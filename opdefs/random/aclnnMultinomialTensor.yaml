# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMultinomialTensor
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 1..2, formats: public, dtypes: [floats, float64] }
  numsamples: int64
  replacement: bool
  seedTensor: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  offsetTensor: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  offset: int64
  out: { type: tensor, direction: out, rank: 1..2, formats: public, dtypes: int64 }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
  9.2.0-beta.2:
    params:
      self: { dtypes: { ascend-950: [-float64] } }
