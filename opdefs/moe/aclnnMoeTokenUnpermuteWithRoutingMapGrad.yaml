# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenUnpermuteWithRoutingMapGrad
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  unpermutedTokensGrad: { type: tensor, rank: 2, formats: public, dtypes: floats, sizes: [TokensNum, HiddenSize] }
  outIndex: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [[TokensNum * TopKNum], [_]] }
  permuteTokenId: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  routingMapOptional:
    type: tensor
    optional: true
    rank: 2
    formats: public
    dtypes: [int8, bool]
    sizes: [TokensNum, _]
  permutedTokensOptional:
    type: tensor
    optional: true
    rank: 2
    formats: public
    dtypes: floats
    sizes: [[TokensNum * TopKNum, HiddenSize], [_, HiddenSize]]
  probsOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: floats }
  dropAndPad: bool
  restoreShapeOptional: { type: ints, optional: true }
  permutedTokensGradOut:
    type: tensor
    direction: out
    rank: 2
    formats: public
    const: true
    dtypes: floats
    dtype: unpermutedTokensGrad.dtype
    contiguous: true
  probsGradOutOptional:
    type: tensor
    direction: out
    optional: true
    rank: 2
    formats: public
    const: true
    dtypes: floats
    contiguous: true
unread:
  - '9.1.0 aclnnMoeTokenUnpermuteWithRoutingMapGrad.md:280,285,288,291,294,297,300,303: error conditions that are not rules yet'
