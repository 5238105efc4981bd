# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedCausalConv1d
releases: [9.1.0]
products: ascend-950
params:
  x:
    type: tensor
    rank: 2..3
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[CuSeqLen, Dim], [Batch, SeqLen, Dim]]
  weight: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [K, Dim], dtype: x.dtype }
  convStates: { type: tensor, direction: inout, rank: 3, formats: public, dtypes: [float16, bfloat16], dtype: x.dtype }
  queryStartLoc: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [Batch + 1] }
  cacheIndices: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: int32 }
  initialStateMode: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  bias: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16], dtype: x.dtype }
  numAcceptedTokens: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [Batch] }
  numComputedTokens: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [Batch] }
  blockIdxFirstScheduledToken: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [Batch] }
  blockIdxLastScheduledToken: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [Batch] }
  initialStateIdx: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [Batch] }
  activationMode: int64
  padSlotId: int64
  runMode: int64
  maxQueryLen: int64
  residualConnection: int64
  blockSize: int64
  convMode: int64
  y:
    type: tensor
    direction: out
    rank: 2..3
    formats: public
    dtypes: [float16, bfloat16]
    shape: x.shape
    dtype: x.dtype
    contiguous: true
rules:
  - { use: 'sameDtype(weight, x)', status: 561002 }
  - { use: 'sameDtype(convStates, x)', status: 561002 }
  - { use: 'sameDtype(bias, x)', status: 561002 }
  - { use: 'sameDtype(y, x)', status: 561002 }
  - { use: 'sameDtype(cacheIndices, queryStartLoc)', status: 561002 }
  - { use: 'sameDtype(initialStateMode, queryStartLoc)', status: 561002 }
  - { use: 'sameDtype(numAcceptedTokens, queryStartLoc)', status: 561002 }
  - { use: 'sameDtype(numComputedTokens, queryStartLoc)', status: 561002 }
  - { use: 'sameDtype(blockIdxFirstScheduledToken, queryStartLoc)', status: 561002 }
  - { use: 'sameDtype(blockIdxLastScheduledToken, queryStartLoc)', status: 561002 }
  - { use: 'sameDtype(initialStateIdx, queryStartLoc)', status: 561002 }
unread:
  - '9.1.0 aclnnFusedCausalConv1d.md:579: error conditions that are not rules yet'
