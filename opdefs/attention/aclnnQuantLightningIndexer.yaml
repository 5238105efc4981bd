# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantLightningIndexer
summary: Scores every quantized key for each query token, and picks the best for sparse attention.
releases: [9.1.0]
products: from-a2
extends: lightningIndexer
params:
  query: tensor
  key: tensor
  weights: tensor
  queryDequantScale:
    type: tensor
    sizes: { by: layoutQueryOptional, BSND: [B, Sq, N], TND: [Tq, N] }
    note: The scale of each query head.
  keyDequantScale:
    type: tensor
    sizes: { by: layoutKeyOptional, BSND: [B, Skv, 1], TND: [Tkv, 1], PA_BSND: [Blocks, BlockSize, 1] }
    note: The scale of each key.
  actualSeqLengthsQueryOptional: { type: tensor, optional: true }
  actualSeqLengthsKeyOptional: { type: tensor, optional: true }
  blockTableOptional: { type: tensor, optional: true }
  queryQuantMode:
    type: int64
    default: perTokenAndHead
    values: { perTokenAndHead: 0 }
    note: What each scale covers. Only the default is supported.
  keyQuantMode:
    type: int64
    default: perTokenAndHead
    values: { perTokenAndHead: 0 }
    note: What each scale covers. Only the default is supported.
  layoutQueryOptional: { type: string, optional: true, const: false }
  layoutKeyOptional: { type: string, optional: true, const: false }
  sparseCount: int64
  sparseMode: int64
  preTokens: int64
  nextTokens: int64
  out:
    type: tensor
    direction: out
    const: true
    dtypes: int32
    sizes: { by: layoutQueryOptional, BSND: [B, Sq, 1, sparseCount], TND: [Tq, 1, sparseCount] }
    contiguous: true
rules:
  - dtypesOf: [query, weights, queryDequantScale, keyDequantScale]
    rows:
      all:
        - [int8, float16, float16, float16]
      ascend-950:
        - [float8_e4m3fn, float16, float16, float16]
        - [[float8_e4m3fn, hifloat8], bfloat16, float32, float32]
  - { use: 'between(sparseCount, 1, 2048)', status: 561002 }
  - use: equal(sparseCount, 2048)
    when: query.dtype === hifloat8
    products: ascend-950
    breaks:
      query: 'hifloat8[1, 1, 8, 128]'
      key: 'hifloat8[1, 16, 1, 128]'
      weights: 'bfloat16[1, 1, 8]'
      queryDequantScale: 'float32[1, 1, 8]'
      keyDequantScale: 'float32[1, 16, 1]'
    status: 561002
  - { use: 'equal(queryQuantMode, 0)', status: 561002 }
  - { use: 'equal(keyQuantMode, 0)', status: 561002 }
example:
  query: 'int8[1, 1, 8, 128]'
  key: 'int8[1, 16, 1, 128]'
  weights: 'float16[1, 1, 8]'
  queryDequantScale: 'float16[1, 1, 8]'
  keyDequantScale: 'float16[1, 16, 1]'
  sparseCount: 4
