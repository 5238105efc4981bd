# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenPermuteWithRoutingMapGrad
summary: Computes the gradients of moeTokenPermuteWithRoutingMap.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  permutedTokenOutputGrad: { type: tensor, rank: 2, dtypes: floats }
  permutedProbsOutputGradOptional: { type: tensor, optional: true, rank: 1, dtype: permutedTokenOutputGrad.dtype, dtypes: { a2-a3: any, ascend-950: floats } }
  sortedIndices: { type: tensor, dtypes: int32, note: The sortedIndicesOut of the forward pass. }
  routingMapOptional:
    type: tensor
    optional: true
    rank: 2
    dtypes: [bool, int8]
    note: The mask of the forward pass, for the gradient of the weights.
  numExperts: int64
  tokensNum: int64
  dropAndPad: { type: bool, default: false, note: As in the forward pass. }
  tokensGradOut:
    type: tensor
    direction: out
    defaultShape: '[tokensNum, permutedTokenOutputGrad.shape[1]]'
    defaultDtype: permutedTokenOutputGrad.dtype
    dtypes: { a2-a3: any, ascend-950: floats }
  probsGradOutOptional:
    type: tensor
    direction: out
    optional: true
    when: permutedProbsOutputGradOptional !== null
    defaultShape: '[tokensNum, numExperts]'
    defaultDtype: permutedTokenOutputGrad.dtype
    dtypes: { a2-a3: any, ascend-950: floats }
rules:
  - { use: positive(numExperts), first: true }
  - { use: positive(tokensNum), first: true }
  - { use: present(routingMapOptional), when: permutedProbsOutputGradOptional !== null, first: true }
unread:
  - '9.1.0 aclnnMoeTokenPermuteWithRoutingMapGrad.md:254: error conditions that are not rules yet'
