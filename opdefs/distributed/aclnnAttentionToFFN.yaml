# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAttentionToFFN
summary: Sends tokens from an attention rank into the windows of the ranks that hold their experts.
releases: [8.5.0, 9.0.0, 9.1.0]
products: atlas-a3
extends: workerExchange
# It writes only to other ranks, so every tensor is an input.
params:
  x: { type: tensor, direction: in, dtypes: fusedHalves, sizes: [1, Bs, H], note: The tokens. }
  sessionId: { type: tensor, direction: in, dtypes: int32, sizes: [1], note: The number of this attention rank. }
  microBatchId: { type: tensor, direction: in, dtypes: int32, sizes: [1], note: The micro batch. }
  layerId: { type: tensor, direction: in, dtypes: int32, sizes: [1], note: The layer. }
  expertIds: { type: tensor, direction: in, dtypes: int32, sizes: [1, Bs, K], note: The experts chosen for each token. }
  expertRankTable: { type: tensor, direction: in, dtypes: int32, sizes: [1, Experts, _], note: 'Where each expert is, shared ones included.' }
  scales: { type: tensor, direction: in, optional: true, dtypes: float32, sizes: [1, Experts, H], note: Each expert's smoothing factors for quantization. }
  activeMask: { type: tensor, direction: in, optional: true, dtypes: bool, sizes: [1, Bs], note: Which tokens take part. }
  group: string
  worldSize: int64
  ffnTokenInfoTableShape: { type: ints, note: 'The status table on an expert rank, [attention ranks, micro batches, entries].' }
  ffnTokenDataShape: { type: ints, note: 'The tokens on an expert rank, [attention ranks, micro batches, tokens, experts for a token, hidden with scales].' }
  attnTokenInfoTableShape: { type: ints, note: 'The status table on an attention rank, [micro batches, tokens, experts for a token].' }
  moeExpertNum: { type: int64, note: The number of routed experts. }
  quantMode: { type: int64, default: 0, values: { none: 0, dynamic: 2 }, note: How tokens are quantized for sending. }
  syncFlag: { type: int64, default: 0, note: Whether the expert ranks work synchronously (0) or not (1). }
  ffnStartRankId: { type: int64, default: 0, note: The first expert rank. }
rules:
  - { use: 'between(moeExpertNum, 1, 1024)', status: 561002 }
  - { use: 'oneOf(quantMode, [0, 2])', status: 561002 }
  - { use: 'oneOf(syncFlag, [0, 1])', status: 561002 }
  - { use: 'between(ffnStartRankId, 0, worldSize - 1)', status: 561002 }
  - { use: fusedAbsent(scales), when: quantMode === 0, status: 561002 }
  - { use: sizes, status: 561002 }
  - { use: 'between(Bs, 1, 512)', status: 561002 }
  - { use: 'between(H, 1024, 8192)', status: 561002 }
  - { use: 'between(K, 1, min(16, moeExpertNum))', status: 561002 }
  - { use: 'between(Experts, moeExpertNum, moeExpertNum + 4)', status: 561002 }
  - require: ffnTokenDataShape.length === 5 && ffnTokenDataShape[0] > 0 && ffnTokenDataShape[0] < worldSize && ffnTokenDataShape[2] === Bs
    status: 561002
    message: ffnTokenDataShape is {ffnTokenDataShape}, but needs 5 sizes, with 1 to {worldSize - 1} attention ranks first and {Bs} tokens third
  - require: ffnTokenInfoTableShape.length === 3 && ffnTokenInfoTableShape.slice(0, 2) === ffnTokenDataShape.slice(0, 2)
    status: 561002
    message: ffnTokenInfoTableShape is {ffnTokenInfoTableShape}, but needs 3 sizes that start with {ffnTokenDataShape.slice(0, 2)}
  - { use: 'equal(attnTokenInfoTableShape, ffnTokenDataShape.slice(1, 4))', status: 561002 }
example:
  x: float16[1, 2, 1024]
  expertIds: int32[1, 2, 1]
  expertRankTable: int32[1, 2, 3]
  group: all
  worldSize: 4
  ffnTokenInfoTableShape: [2, 1, 4]
  ffnTokenDataShape: [2, 1, 2, 1, 1024]
  attnTokenInfoTableShape: [1, 2, 1]
  moeExpertNum: 2
