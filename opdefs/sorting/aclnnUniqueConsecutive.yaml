# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUniqueConsecutive
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [reals, unsigned, complexes, bool] }
  returnInverse: bool
  returnCounts: bool
  dim: int64
  valueOut: { type: tensor, direction: out, dtypes: [reals, unsigned, complexes, bool] }
  inverseOut: { type: tensor, direction: out, formats: public, dtypes: int64 }
  countsOut: { type: tensor, direction: out, formats: public, dtypes: int64 }
changes:
  8.1.RC1, 8.5.0:
    params:
      valueOut: { formats: public }
  9.2.0-beta.2:
    params:
      self: { dtypes: { ascend-950: [-complexes, -float64, -bool] } }
      valueOut: { rank: 0..8, formats: public }
      inverseOut: { dtypes: [+int32] }
      countsOut: { dtypes: [+int32] }
unread:
  - '9.0.0 aclnnUniqueConsecutive.md:23: the prototype of aclnnUniqueConsecutive: parameter 5 has the type clTensor*, which cannot be bound'
