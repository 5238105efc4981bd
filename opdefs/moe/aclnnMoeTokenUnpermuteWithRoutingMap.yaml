# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenUnpermuteWithRoutingMap
summary: Undoes moeTokenPermuteWithRoutingMap, and sums the copies of each token by weight.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
let:
  tokens: >-
    probsOptional !== null ? probsOptional.shape[0]
    : restoreShapeOptional !== null && restoreShapeOptional.length > 0 ? restoreShapeOptional[0]
    : fail('restoreShapeOptional must give the number of tokens')
  nothingToSum: sortedIndices.empty || (!paddedMode && permutedTokens.empty)
params:
  permutedTokens: { type: tensor, rank: 2, dtypes: floats }
  sortedIndices: { type: tensor, rank: 1, dtypes: int32, note: The sortedIndicesOut of the permutation. }
  routingMapOptional: { type: tensor, optional: true, dtypes: [int8, uint8, bool], note: 'Which experts each token went to, [tokens, experts].' }
  probsOptional: { type: tensor, optional: true, dtypes: floats, note: 'The weights, shaped like the routing map.' }
  paddedMode: { type: bool, default: false, note: The dropAndPad of the permutation. }
  restoreShapeOptional: { type: ints, optional: true, note: The shape of the tokens before the permutation. }
  unpermutedTokens: { type: tensor, direction: out, rank: 2, defaultShape: '[tokens, permutedTokens.shape[1]]', dtype: permutedTokens.dtype, contiguous: true }
  outIndex:
    type: tensor
    direction: out
    dtypes: int32
    defaultShape: sortedIndices.shape
    contiguous: true
    note: In paddedMode, the order that sorts sortedIndices.
  permuteTokenId:
    type: tensor
    direction: out
    dtypes: int32
    defaultShape: sortedIndices.shape
    contiguous: true
    note: In paddedMode, sortedIndices in that order.
  permuteProbs:
    type: tensor
    direction: out
    optional: true
    when: probsOptional !== null || nothingToSum
    defaultShape: sortedIndices.shape
    defaultDtype: 'probsOptional === null ? permutedTokens.dtype : probsOptional.dtype'
    contiguous: true
    note: The weight of each permuted row.
rules:
  - require: probsOptional !== null || restoreShapeOptional !== null
    first: true
    status: 161001
    message: probsOptional and restoreShapeOptional are both left out, but at least one is needed
  - { dtypesOf: [permutedTokens, probsOptional], rows: [[floats, permutedTokens.dtype], [bfloat16, float32]] }
  - use: sameDtype(permuteProbs, probsOptional)
  - { use: present(permuteProbs), when: nothingToSum, guard: true, breaks: { sortedIndices: 'int32[0]', permuteProbs: null } }
  - accept: nothingToSum
  - { use: 'length(restoreShapeOptional, [2])', when: probsOptional === null && !paddedMode, status: 561103 }
  - { use: 'equal(probsOptional.rank, 2)', when: '!paddedMode', status: 561002 }
  # Tiling divides by the tokens, or in paddedMode by the experts.
  - { use: positive(tokens), when: '!paddedMode', guard: true, status: 561002, breaks: { restoreShapeOptional: [0, 8] } }
  - use: positive(probsOptional.shape[1])
    when: paddedMode
    guard: true
    status: 561002
    breaks: { paddedMode: true, probsOptional: 'float32[2, 0]' }
  - use: moeAtMost(floor(permutedTokens.shape[0] / tokens), 512, 'experts for each token')
    when: '!paddedMode'
    status: 561002
    breaks: { permutedTokens: 'float32[1026, 8]' }
  - { use: 'moeCopiedTo(unpermutedTokens, [tokens, permutedTokens.shape[1]])', when: '!paddedMode' }
  - { use: 'moeCopiedTo(permuteProbs, sortedIndices.shape)', when: probsOptional !== null }
  - { use: 'moeCopiedTo(outIndex, sortedIndices.shape)', when: paddedMode }
  - { use: 'moeCopiedTo(permuteTokenId, sortedIndices.shape)', when: paddedMode }
example: { permutedTokens: 'float32[4, 8]', sortedIndices: 'int32[4]', restoreShapeOptional: [2, 8] }
