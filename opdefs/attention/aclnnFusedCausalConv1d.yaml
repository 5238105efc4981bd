# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedCausalConv1d
summary: Convolves each channel of some sequences with its recent past, and keeps that past in a cache.
releases: [9.1.0]
products: ascend-950
extends: cachedCausalConv
params:
  x: tensor
  weight: tensor
  convStates: { type: tensor, direction: inout }
  queryStartLoc: tensor
  cacheIndices: tensor
  initialStateMode: tensor
  bias: tensor
  numAcceptedTokens: tensor
  numComputedTokens: tensor
  blockIdxFirstScheduledToken: tensor
  blockIdxLastScheduledToken: tensor
  initialStateIdx: tensor
  activationMode: int64
  padSlotId: int64
  runMode: int64
  maxQueryLen: int64
  residualConnection: int64
  blockSize: int64
  convMode: int64
  y: { type: tensor, direction: out, defaultShape: x.shape, defaultDtype: x.dtype, contiguous: true }
rules:
  - { use: "sameDtype(y, x)", status: 561002 }
