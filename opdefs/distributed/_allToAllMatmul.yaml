# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: allToAllMatmul
let:
  columns: 'gmmWeight.shape[transGmmWeight ? 1 : 2]'
params:
  gmmX: { type: tensor, rank: 2, dtypes: fusedHalves, note: The tokens that this rank sends. }
  gmmWeight: { type: tensor, rank: 3, dtype: gmmX.dtype, note: 'The weights of this rank''s experts, [experts, k, n].' }
  sendCountsTensorOptional: { type: tensor, optional: true, note: Reserved. }
  recvCountsTensorOptional: { type: tensor, optional: true, note: Reserved. }
  mmXOptional: { type: tensor, optional: true, rank: 2, dtype: gmmX.dtype, note: The tokens for the shared expert. }
  mmWeightOptional: { type: tensor, optional: true, rank: 2, dtype: gmmX.dtype, note: The weight of the shared expert. }
  group: { type: string, note: The name of the expert-parallel communicator. }
  epWorldSize: { type: int64, note: The number of its ranks. }
  sendCounts: { type: ints, note: 'How many tokens are sent, for each rank and expert.' }
  recvCounts: { type: ints, note: 'How many tokens are received, for each rank and expert.' }
  transGmmWeight: { type: bool, default: false, note: 'Whether gmmWeight is [experts, n, k].' }
  transMmWeight: { type: bool, default: false, note: 'Whether mmWeightOptional is [n, k].' }
  y: { type: tensor, direction: out, defaultShape: '[sum(recvCounts), columns]', dtype: gmmX.dtype, contiguous: true }
  mmYOptional:
    type: tensor
    direction: out
    optional: true
    when: mmXOptional !== null && mmWeightOptional !== null
    defaultShape: '[mmXOptional.shape[0], mmWeightOptional.shape[transMmWeight ? 0 : 1]]'
    dtype: gmmX.dtype
    contiguous: true
    note: The product for the shared expert.
rules:
  - { use: fusedAbsent(sendCountsTensorOptional), first: true, status: 161001 }
  - { use: fusedAbsent(recvCountsTensorOptional), first: true, status: 161001 }
  - { use: communicatorGiven(group), first: true }
  - require: (mmXOptional === null) === (mmWeightOptional === null) && (mmXOptional === null) === (mmYOptional === null)
    first: true
    status: 161001
    message: mmXOptional is {mmXOptional}, mmWeightOptional is {mmWeightOptional} and mmYOptional is {mmYOptional}, but they go together
  - { use: 'fusedDepth(gmmX.shape[1], gmmWeight.shape[transGmmWeight ? 2 : 1])', status: 561002 }
  - require: sendCounts.length === gmmWeight.shape[0] * epWorldSize && recvCounts.length === sendCounts.length
    status: 561002
    message: sendCounts has {sendCounts.length} items and recvCounts has {recvCounts.length}, but each needs {gmmWeight.shape[0] * epWorldSize}
example:
  gmmX: float16[8, 4]
  gmmWeight: float16[1, 4, 3]
  group: ep
  epWorldSize: 8
  sendCounts: [1, 1, 1, 1, 1, 1, 1, 1]
  recvCounts: [1, 1, 1, 1, 1, 1, 1, 1]
