# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenUnpermuteWithEp
releases: [8.5.0, 9.0.0, 9.1.0]
products: a2-a3
params:
  permutedTokens: { type: tensor, rank: 2, formats: public, dtypes: floats }
  sortedIndices: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  probsOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: floats }
  numTopk: int64
  rangeOptional: { type: ints, optional: true }
  paddedMode: bool
  restoreShapeOptional: { type: ints, optional: true }
  out: { type: tensor, direction: out, formats: public, const: true, dtypes: floats }
unread:
  - '9.1.0 aclnnMoeTokenUnpermuteWithEp.md:175: the rank of out'
