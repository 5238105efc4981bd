# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUnique
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [reals, unsigned, bool] }
  sorted: bool
  returnInverse: bool
  valueOut: { type: tensor, direction: out, dtypes: [reals, unsigned, bool] }
  inverseOut: { type: tensor, direction: out }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: { ascend-950: [-float64, -bool] } }
      valueOut: { formats: public }
      inverseOut: { dtypes: int64 }
unread:
  - '9.1.0 aclnnUnique.md:108: the dtypes of inverseOut'
