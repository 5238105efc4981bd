# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenPermuteWithRoutingMapGrad
summary: Computes the gradients of moeTokenPermuteWithRoutingMap.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  permutedTokenOutputGrad: { type: tensor, rank: 2, dtypes: floats }
  permutedProbsOutputGradOptional: { type: tensor, optional: true, rank: 1, dtypes: floats }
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
  tokensGradOut: { type: tensor, direction: out, defaultShape: '[tokensNum, permutedTokenOutputGrad.shape[1]]', dtype: permutedTokenOutputGrad.dtype }
  probsGradOutOptional:
    type: tensor
    direction: out
    optional: true
    when: permutedProbsOutputGradOptional !== null
    defaultShape: '[tokensNum, numExperts]'
    defaultDtype: 'permutedProbsOutputGradOptional === null ? permutedTokenOutputGrad.dtype : permutedProbsOutputGradOptional.dtype'
rules:
  - { use: positive(numExperts), first: true }
  - { use: positive(tokensNum), first: true }
  - { use: present(routingMapOptional), when: permutedProbsOutputGradOptional !== null, first: true }
  - dtypesOf: [permutedTokenOutputGrad, permutedProbsOutputGradOptional]
    rows: [[floats, permutedTokenOutputGrad.dtype], [bfloat16, float32]]
  - use: sameDtype(probsGradOutOptional, permutedProbsOutputGradOptional)
  - accept: permutedTokenOutputGrad.empty || tokensGradOut.empty
  - use: moeAtMost(floor(permutedTokenOutputGrad.shape[0] / tokensNum), 512, 'experts for each token')
    when: '!dropAndPad'
    status: 561002
    breaks: { permutedTokenOutputGrad: 'float32[1026, 8]' }
  - { use: 'equal(probsGradOutOptional.rank, 2)', when: permutedProbsOutputGradOptional !== null && !dropAndPad, status: 561103 }
example:
  permutedTokenOutputGrad: 'float32[4, 8]'
  permutedProbsOutputGradOptional: 'float32[4]'
  sortedIndices: 'int32[4]'
  routingMapOptional: 'bool[2, 4]'
  numExperts: 4
  tokensNum: 2
