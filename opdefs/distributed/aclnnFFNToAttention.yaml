# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFFNToAttention
summary: Sends the experts' results into the windows of the attention ranks that their tokens came from.
releases: [8.5.0, 9.0.0, 9.1.0]
products: atlas-a3
extends: workerExchange
# It writes only to other ranks, so every tensor is an input.
params:
  x: { type: tensor, direction: in, dtypes: fusedHalves, sizes: [Y, H], note: The experts' results. }
  sessionIds: { type: tensor, direction: in, dtypes: int32, sizes: [Y], note: The attention rank of each row. }
  microBatchIds: { type: tensor, direction: in, dtypes: int32, sizes: [Y], note: Its micro batch. }
  tokenIds: { type: tensor, direction: in, dtypes: int32, sizes: [Y], note: Its token in that batch. }
  expertOffsets: { type: tensor, direction: in, dtypes: int32, sizes: [Y], note: Its place among that token's experts. }
  actualTokenNum: { type: tensor, direction: in, dtypes: int64, sizes: [1], note: How many rows are in use. }
  attnRankTable: { type: tensor, direction: in, optional: true, dtypes: int32, sizes: [AttentionRanks], note: Each attention rank's place in the communicator. }
  group: string
  worldSize: int64
  tokenInfoTableShape: { type: ints, note: 'The status table on an attention rank, [micro batches, tokens, experts for a token].' }
  tokenDataShape: { type: ints, note: 'The tokens there, [micro batches, tokens, experts for a token, hidden with scales].' }
rules:
  - require: >-
      tokenDataShape.length === 4 && tokenDataShape[0] === 1 && tokenDataShape[1] >= 1 && tokenDataShape[1] <= 512
      && tokenDataShape[3] >= 1024 && tokenDataShape[3] <= 8320
    status: 561002
    message: tokenDataShape is {tokenDataShape}, but must be [1, 1 to 512, experts, 1024 to 8320]
  - { use: 'equal(tokenInfoTableShape, tokenDataShape.slice(0, 3))', status: 561002 }
  - { use: sizes, status: 561002 }
  - { use: 'between(H, 1024, 8192)', status: 561002 }
  - { use: 'atMost(AttentionRanks, worldSize - 1)', status: 561002 }
example: { x: 'float16[2, 1024]', group: all, worldSize: 4, tokenInfoTableShape: [1, 2, 1], tokenDataShape: [1, 2, 1, 1024] }
