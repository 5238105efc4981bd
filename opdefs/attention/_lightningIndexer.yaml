# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: lightningIndexer
let:
  paged: layoutKeyOptional === 'PA_BSND'
params:
  query: { type: tensor, formats: public, sizes: { by: layoutQueryOptional, BSND: [B, Sq, N, 128], TND: [Tq, N, 128] } }
  key:
    type: tensor
    dtype: query.dtype
    sizes: { by: layoutKeyOptional, BSND: [B, Skv, 1, 128], TND: [Tkv, 1, 128], PA_BSND: [Blocks, BlockSize, 1, 128] }
  weights:
    type: tensor
    sizes: { by: layoutQueryOptional, BSND: [B, Sq, N], TND: [Tq, N] }
    note: The weight of each query head in a token's score.
  actualSeqLengthsQueryOptional:
    type: tensor
    dtypes: int32
    sizes: [B]
    note: The length of each query sequence, or in layout TND the running totals.
  actualSeqLengthsKeyOptional:
    type: tensor
    dtypes: int32
    sizes: [B]
    note: The length of each key sequence, or in layout TND the running totals.
  blockTableOptional: { type: tensor, dtypes: int32, sizes: [B, _], note: The cache blocks of each sequence. }
  layoutQueryOptional:
    type: string
    default: BSND
    values: [BSND, TND]
    note: The order of the axes of the queries, with B batch, S sequence, T all tokens, N heads and D head size.
  layoutKeyOptional:
    type: string
    default: BSND
    values: [BSND, TND, PA_BSND]
    note: The layout of the queries, or PA_BSND for a paged cache.
  sparseCount: { type: int64, default: 2048, note: How many keys are chosen for each token. }
  sparseMode: { type: int64, default: rightDownCausal, values: sparseMaskMode, note: The pattern of the mask. }
  preTokens: { type: int64, default: 9223372036854775807, note: Reserved. Keep the default. }
  nextTokens: { type: int64, default: 9223372036854775807, note: Reserved. Keep the default. }
rules:
  - use: sparseLayouts(layoutQueryOptional, layoutKeyOptional, 'PA_BSND')
  - { use: 'oneOf(sparseMode, [0, 3])', status: 561002 }
  - use: unlimitedWindow(preTokens)
  - use: unlimitedWindow(nextTokens)
  - { use: "neededWhere(actualSeqLengthsQueryOptional, 'in layout TND')", when: layoutQueryOptional === 'TND' }
  - use: neededWhere(actualSeqLengthsKeyOptional, 'in layouts TND and PA_BSND')
    when: layoutKeyOptional !== 'BSND'
  - { use: "neededWhere(blockTableOptional, 'with a paged cache')", when: paged }
  - { use: "omittedWhere(blockTableOptional, 'without a paged cache')", when: '!paged' }
  - { use: notEmpty(actualSeqLengthsQueryOptional), when: layoutQueryOptional === 'TND', status: 561002 }
  - { use: 'headsBetween(query, 0, 64)', when: query.rank >= 3, products: a2-a3 }
  - { use: 'headCount(query, [8, 16, 24, 32, 64])', when: query.rank >= 3, products: ascend-950 }
  - { use: sizes, status: 561002 }
  - { use: pagedBlocks(key), when: paged }
