# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseFlashAttention
summary: Computes multi-head latent attention over the keys that an indexer chose for each query token.
releases: [9.0.0, 9.1.0]
products: from-a2
let:
  paged: layoutKvOptional === 'PA_BSND'
  statistics: >-
    query.rank === 3 ? [1, query.shape[0], query.shape[1]] : [query.shape[0], 1, query.shape[1], query.shape[2]]
params:
  query:
    type: tensor
    formats: public
    dtypes: attentionHalves
    sizes: { by: layoutQueryOptional, BSND: [B, Sq, N, 512], TND: [Tq, N, 512] }
  key:
    type: tensor
    dtype: query.dtype
    sizes: { by: layoutKvOptional, BSND: [B, Skv, 1, 512], TND: [Tkv, 1, 512], PA_BSND: [Blocks, BlockSize, 1, 512] }
  value:
    type: tensor
    optional: true
    dtype: query.dtype
    sizes: { by: layoutKvOptional, BSND: [B, Skv, 1, 512], TND: [Tkv, 1, 512], PA_BSND: [Blocks, BlockSize, 1, 512] }
    note: Left out, key serves as the values.
  sparseIndices:
    type: tensor
    dtypes: int32
    sizes: { by: layoutQueryOptional, BSND: [B, Sq, 1, K], TND: [Tq, 1, K] }
    note: The blocks of keys chosen for each token, as from lightningIndexer.
  blockTableOptional:
    type: tensor
    optional: true
    dtypes: int32
    sizes: [B, _]
    note: The cache blocks of each sequence.
  actualSeqLengthsQueryOptional:
    type: tensor
    optional: true
    dtypes: int32
    sizes: [B]
    note: The length of each query sequence, or in layout TND the running totals.
  actualSeqLengthsKvOptional:
    type: tensor
    optional: true
    dtypes: int32
    sizes: [B]
    note: The length of each key sequence, or in layout TND the running totals.
  queryRopeOptional:
    type: tensor
    optional: true
    dtype: query.dtype
    sizes: { by: layoutQueryOptional, BSND: [B, Sq, N, 64], TND: [Tq, N, 64] }
    note: The part of each query head that carries the rotary embedding. Always needed.
  keyRopeOptional:
    type: tensor
    optional: true
    dtype: query.dtype
    sizes: { by: layoutKvOptional, BSND: [B, Skv, 1, 64], TND: [Tkv, 1, 64], PA_BSND: [Blocks, BlockSize, 1, 64] }
    note: The part of each key head that carries the rotary embedding. Always needed.
  scaleValue: { type: double, default: 1, note: Multiplies the scores; usually 1 / sqrt(D). }
  sparseBlockSizeOptional: { type: int64, default: 1, note: The tokens that each index stands for. }
  layoutQueryOptional:
    type: string
    optional: true
    const: false
    default: BSND
    values: [BSND, TND]
    note: The order of the axes of the queries, with B batch, S sequence, T all tokens, N heads and D head size.
  layoutKvOptional:
    type: string
    optional: true
    const: false
    default: BSND
    values: [BSND, TND, PA_BSND]
    note: The layout of the queries, or PA_BSND for a paged cache.
  sparseMode: { type: int64, default: rightDownCausal, values: sparseMaskMode, note: The pattern of the mask. }
  preTokens: { type: int64, default: 9223372036854775807, note: Reserved. Keep the default. }
  nextTokens: { type: int64, default: 9223372036854775807, note: Reserved. Keep the default. }
  attentionMode:
    type: int64
    default: absorbedMla
    values: { absorbedMla: 2 }
    note: The form of attention. Only the default is supported.
  returnSoftmaxLse:
    type: bool
    default: false
    note: Whether to fill softmaxMax and softmaxSum, which are otherwise empty.
  attentionOut:
    type: tensor
    direction: out
    const: true
    dtype: query.dtype
    sizes: { by: layoutQueryOptional, BSND: [B, Sq, N, 512], TND: [Tq, N, 512] }
    contiguous: true
  softmaxMax:
    type: tensor
    direction: out
    const: true
    optional: true
    dtypes: float32
    defaultShape: 'returnSoftmaxLse ? statistics : [0]'
    contiguous: true
  softmaxSum:
    type: tensor
    direction: out
    const: true
    optional: true
    dtypes: float32
    defaultShape: 'returnSoftmaxLse ? statistics : [0]'
    contiguous: true
rules:
  - { use: present(value), before: 9.1.0 }
  - use: sparseLayouts(layoutQueryOptional, layoutKvOptional, 'PA_BSND')
  - { use: sizes, status: 561002 }
  - { use: 'oneOf(sparseMode, [0, 3])', status: 561002 }
  - { use: 'oneOf(sparseBlockSizeOptional, [1, 2, 4, 8, 16, 32, 64, 128])', products: a2-a3, status: 561002 }
  - { use: 'equal(sparseBlockSizeOptional, 1)', products: ascend-950, status: 561002 }
  - use: unlimitedWindow(preTokens)
  - use: unlimitedWindow(nextTokens)
  - { use: 'equal(attentionMode, 2)', status: 561002 }
  - use: neededWhere(queryRopeOptional, 'in every call')
  - use: neededWhere(keyRopeOptional, 'in every call')
  - use: neededWhere(actualSeqLengthsQueryOptional, 'in layout TND')
    when: layoutQueryOptional === 'TND'
    breaks:
      query: 'float16[1, 1, 512]'
      key: 'float16[16, 1, 512]'
      sparseIndices: 'int32[1, 1, 4]'
      queryRopeOptional: 'float16[1, 1, 64]'
      keyRopeOptional: 'float16[16, 1, 64]'
      layoutQueryOptional: TND
      layoutKvOptional: TND
  - { use: "neededWhere(actualSeqLengthsKvOptional, 'in layouts TND and PA_BSND')", when: layoutKvOptional !== 'BSND' }
  - { use: "neededWhere(blockTableOptional, 'with a paged cache')", when: paged }
  - { use: "omittedWhere(blockTableOptional, 'without a paged cache')", when: '!paged' }
  - { use: notEmpty(blockTableOptional), status: 561002 }
  - { use: 'headCount(query, [1, 2, 4, 8, 16, 32, 64, 128])', products: a2-a3 }
  - { use: 'headsBetween(query, 1, 128)', products: ascend-950 }
  - require: query.shape[0] > 0 && !(on('ascend-950') && (query.empty || key.empty))
    status: 561002
    message: query and key have shapes {query.shape} and {key.shape}, but must not be empty
  - { use: pagedBlocks(key), when: paged }
  - require: key.shape[1] % sparseBlockSizeOptional === 0
    when: paged
    status: 561002
    message: key has blocks of {key.shape[1]} tokens, which is no multiple of sparseBlockSizeOptional, {sparseBlockSizeOptional}
  - require: '!paged'
    when: returnSoftmaxLse
    status: 561002
    message: returnSoftmaxLse cannot be true with layout {layoutKvOptional}
  - { use: "neededWhere(softmaxMax, 'with returnSoftmaxLse')", when: returnSoftmaxLse }
  - { use: "neededWhere(softmaxSum, 'with returnSoftmaxLse')", when: returnSoftmaxLse }
  - { use: 'tilerShape(softmaxMax, statistics)', when: returnSoftmaxLse }
  - { use: 'tilerShape(softmaxSum, statistics)', when: returnSoftmaxLse }
example:
  query: 'float16[1, 1, 1, 512]'
  key: 'float16[1, 16, 1, 512]'
  sparseIndices: 'int32[1, 1, 1, 4]'
  queryRopeOptional: 'float16[1, 1, 1, 64]'
  keyRopeOptional: 'float16[1, 16, 1, 64]'
