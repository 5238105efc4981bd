# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenPermuteWithEpGrad
releases: [8.5.0, 9.0.0, 9.1.0]
products: a2-a3
params:
  permutedTokensOutputGrad: { type: tensor, rank: 2, formats: public, dtypes: floats, sizes: [_, HiddenSize] }
  sortedIndices: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  permutedProbsOutputGradOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  numTopk: int64
  rangeOptional: { type: ints, optional: true }
  paddedMode: bool
  tokenGradOut: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: floats }
  probsGradOut: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: floats }
unread:
  - '8.5.0 aclnnMoeTokenPermuteWithEpGrad.md:94: the rank of permutedTokensOutputGrad'
  - '8.5.0 aclnnMoeTokenPermuteWithEpGrad.md:114: the rank of permutedProbsOutputGradOptional'
