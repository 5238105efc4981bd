# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenUnpermuteWithRoutingMap
summary: Undoes moeTokenPermuteWithRoutingMap, and sums the copies of each token by weight.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
let:
  tokens: >-
    restoreShapeOptional !== null && restoreShapeOptional.length > 0 ? restoreShapeOptional[0]
    : probsOptional !== null ? probsOptional.shape[0]
    : fail('restoreShapeOptional must give the number of tokens')
params:
  permutedTokens: { type: tensor, rank: 2, dtypes: floats }
  sortedIndices: { type: tensor, rank: 1, dtypes: int32, note: The sortedIndicesOut of the permutation. }
  routingMapOptional:
    type: tensor
    optional: true
    dtypes: { all: [int8, bool], a2-a3: [+uint8] }
    note: Which experts each token went to, [tokens, experts].
  probsOptional: { type: tensor, optional: true, dtypes: floats, note: 'The weights, shaped like the routing map.' }
  paddedMode: { type: bool, default: false, note: The dropAndPad of the permutation. }
  restoreShapeOptional: { type: ints, optional: true, note: The shape of the tokens before the permutation. }
  unpermutedTokens:
    type: tensor
    direction: out
    rank: 2
    defaultShape: '[tokens, permutedTokens.shape[1]]'
    dtype: permutedTokens.dtype
    contiguous: true
    dtypes: { a2-a3: any, ascend-950: floats }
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
    when: probsOptional !== null
    defaultShape: sortedIndices.shape
    defaultDtype: 'probsOptional === null ? permutedTokens.dtype : probsOptional.dtype'
    contiguous: true
    note: The weight of each permuted row.
    dtypes: { a2-a3: any, ascend-950: floats }
rules:
  - require: probsOptional !== null || restoreShapeOptional !== null
    first: true
    status: 161001
    message: probsOptional and restoreShapeOptional are both left out, but at least one is needed
  - use: sameDtype(permuteProbs, probsOptional)
  - { use: present(routingMapOptional), when: probsOptional !== null, guard: true }
  # With nothing to unpermute, the library clears every output, given or not.
  - { use: present(permuteProbs), when: 'sortedIndices.empty || (!paddedMode && permutedTokens.empty)', guard: true }
  - { use: notEmpty(probsOptional), when: '!sortedIndices.empty && !permutedTokens.empty', status: 561002, guard: true }
example: { permutedTokens: 'float32[4, 8]', sortedIndices: 'int32[4]', restoreShapeOptional: [2, 8] }
unread:
  - '9.1.0 aclnnMoeTokenUnpermuteWithRoutingMap.md:298,303,308: error conditions that are not rules yet'
  - '8.5.0 aclnnMoeTokenUnpermuteWithRoutingMap.md:109: the dtypes of permuteProbs'
