# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUniqueDim
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 1..8, formats: public, dtypes: [reals, unsigned, bool] }
  sorted: bool
  returnInverse: bool
  dim: int64
  valueOut: { type: tensor, direction: out, dtypes: [reals, unsigned, bool] }
  inverseOut: { type: tensor, direction: out, dtypes: int64 }
  countsOut: { type: tensor, direction: out, dtypes: int64 }
changes:
  8.1.RC1, 8.5.0:
    params:
      valueOut: { formats: public }
