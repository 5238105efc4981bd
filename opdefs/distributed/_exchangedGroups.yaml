# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: exchangedGroups
let:
  columns: 'gmmWeight.shape[transGmmWeight ? 1 : 2]'
  sharedColumns: 'mmWeightOptional.shape[transMmWeight ? 0 : 1]'
  experts: gmmWeight.shape[0]
  # The ops that multiply first take -1 for the size of the communicator.
  ranks: 'epWorldSize === -1 ? sendCounts.length / experts : epWorldSize'
  columnsLimited: 'true'
  mostExperts: '32'
  routedTokens: sum(recvCounts)
params:
  gmmX: { type: tensor, rank: 2, note: The tokens that this rank sends. }
  gmmWeight: { type: tensor, rank: 3, passAs: ND, note: 'The weights of this rank''s experts, [experts, k, n].' }
  sendCountsTensorOptional: { type: tensor, optional: true, note: Reserved. }
  recvCountsTensorOptional: { type: tensor, optional: true, note: Reserved. }
  mmXOptional: { type: tensor, optional: true, rank: 2, note: The tokens for the shared expert. }
  mmWeightOptional: { type: tensor, optional: true, rank: 2, note: The weight of the shared expert. }
  group: { type: string, note: The name of the expert-parallel communicator. }
  epWorldSize: { type: int64, note: The number of its ranks. }
  sendCounts: { type: ints, note: 'How many tokens are sent, for each rank and expert.' }
  recvCounts: { type: ints, note: 'How many tokens are received, for each rank and expert.' }
  transGmmWeight: { type: bool, default: false, note: 'Whether gmmWeight is [experts, n, k].' }
  transMmWeight: { type: bool, default: false, note: 'Whether mmWeightOptional is [n, k].' }
  y: { type: tensor, direction: out, defaultShape: '[sum(recvCounts), columns]', contiguous: true }
  mmYOptional:
    type: tensor
    direction: out
    optional: true
    when: mmXOptional !== null && mmWeightOptional !== null
    defaultShape: '[mmXOptional.shape[0], sharedColumns]'
    contiguous: true
    note: The product for the shared expert.
rules:
  - { use: 'fusedDepth(gmmX.shape[1], gmmWeight.shape[transGmmWeight ? 2 : 1])', status: 561002 }
  - { use: 'oneOf(ranks, rankCounts)', status: 561002 }
  - { use: 'between(experts, 1, mostExperts)', status: 561002 }
  - { id: allExperts, use: 'atMost(experts * ranks, 256)', status: 561002, breaks: { gmmWeight: 'float16[8, 4, 3]', epWorldSize: 64 } }
  - require: sendCounts.length === experts * ranks && recvCounts.length === sendCounts.length
    status: 561002
    message: sendCounts has {sendCounts.length} items and recvCounts has {recvCounts.length}, but each needs {experts * ranks}
  - { use: 'allAtLeast(sendCounts, 0)', status: 561002 }
  - { use: 'allAtLeast(recvCounts, 0)', status: 561002 }
  - id: sent
    require: sum(sendCounts) === gmmX.shape[0]
    status: 561002
    message: sendCounts add up to {sum(sendCounts)}, but gmmX has {gmmX.shape[0]} tokens
  - { id: received, use: 'fusedShape(y, [sum(recvCounts), columns])', status: 561002 }
  - { use: 'between(gmmX.shape[1], 1, 65535)', status: 561002 }
  - { use: 'atMost(columns, 65535)', when: columnsLimited, status: 561002 }
  - { id: sharedDepth, use: 'fusedDepth(mmXOptional.shape[1], mmWeightOptional.shape[transMmWeight ? 1 : 0])', status: 561002 }
  - { use: 'between(mmXOptional.shape[1], 1, 12288)', status: 561002 }
  - id: expertsForToken
    require: range(7).some((i) => routedTokens === (i + 2) * mmXOptional.shape[0])
    status: 561002
    message: mmXOptional has {mmXOptional.shape[0]} tokens, but the {routedTokens} routed ones must be 2 to 8 times as many
  - { id: sharedShape, use: 'fusedShape(mmYOptional, [mmXOptional.shape[0], sharedColumns])', status: 561002 }
example:
  gmmX: float16[8, 4]
  gmmWeight: float16[1, 4, 3]
  group: ep
  epWorldSize: 8
  sendCounts: [1, 1, 1, 1, 1, 1, 1, 1]
  recvCounts: [1, 1, 1, 1, 1, 1, 1, 1]
