# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenUnpermuteWithEpGrad
releases: [8.5.0, 9.0.0, 9.1.0]
products: a2-a3
params:
  unpermutedTokensGrad: { type: tensor, rank: 2, formats: public, dtypes: floats, sizes: [TokensNum, HiddenSize] }
  sortedIndices: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  permutedTokensOptional:
    type: tensor
    optional: true
    rank: 2
    formats: public
    dtypes: floats
    sizes: [_, HiddenSize]
  probsOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: floats, sizes: [TokensNum, _] }
  paddedMode: bool
  restoreShapeOptional: { type: ints, optional: true }
  rangeOptional: { type: ints, optional: true }
  topkNum: int64
  permutedTokensGradOut:
    type: tensor
    direction: out
    rank: 2
    formats: public
    const: true
    dtypes: floats
    sizes: [TokensNum * topkNum, HiddenSize]
    dtype: unpermutedTokensGrad.dtype
    contiguous: true
  probsGradOut:
    type: tensor
    direction: out
    rank: 2
    formats: public
    const: true
    dtypes: floats
    sizes: [TokensNum, topkNum]
    contiguous: true
changes:
  8.5.0:
    params:
      probsGradOut: { optional: true }
unread:
  - '9.1.0 aclnnMoeTokenUnpermuteWithEpGrad.md:270,275,278: error conditions that are not rules yet'
  - '8.5.0 aclnnMoeTokenUnpermuteWithEpGrad.md:69: the dtypes of permutedTokensOptional'
