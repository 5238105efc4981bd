# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: indexerLoss
let:
  packed: layout === 'TND'
params:
  query: { type: tensor, formats: public, dtypes: attentionHalves, note: The queries of the attention. }
  key: { type: tensor, dtype: query.dtype, note: The keys of the attention. }
  queryIndex:
    type: tensor
    dtype: query.dtype
    sizes: { by: layout, BSND: [B, Sq, Ni, 128], TND: [Tq, Ni, 128] }
    note: The queries of the indexer.
  keyIndex:
    type: tensor
    dtype: query.dtype
    sizes: { by: layout, BSND: [B, Skv, 1, 128], TND: [Tkv, 1, 128] }
    note: The keys of the indexer.
  weights:
    type: tensor
    dtypes: floats
    sizes: { by: layout, BSND: [B, Sq, Ni], TND: [Tq, Ni] }
    note: The weight of each of the indexer's heads in a token's score.
  softmaxMax:
    type: tensor
    dtypes: float32
    sizes: { by: layout, BSND: [B, Nkv, Sq, ...], TND: [Nkv, Tq, ...] }
    note: The row maxima of the attention.
  softmaxSum:
    type: tensor
    dtypes: float32
    sizes: { by: layout, BSND: [B, Nkv, Sq, ...], TND: [Nkv, Tq, ...] }
    note: The row sums of the attention.
  queryRope:
    type: tensor
    dtype: query.dtype
    sizes: { by: layout, BSND: [B, Sq, N, 64], TND: [Tq, N, 64] }
    note: The part of each query head that carries the rotary embedding.
  keyRope:
    type: tensor
    dtype: query.dtype
    sizes: { by: layout, BSND: [B, Skv, Nkv, 64], TND: [Tkv, Nkv, 64] }
    note: The part of each key head that carries the rotary embedding.
  actualSeqLengthsQuery: { type: ints, note: 'Where each sequence ends in query (running totals), for layout TND.' }
  actualSeqLengthsKey: { type: ints, note: 'Where each sequence ends in key (running totals), for layout TND.' }
  scaleValue: { type: double, default: 1, note: Multiplies the scores; usually 1 / sqrt(D). }
  layout:
    type: string
    default: BSND
    values: [BSND, TND]
    note: The order of the axes, with B batch, S sequence, T all tokens, N heads and D head size.
  sparseMode:
    type: int64
    default: rightDownCausal
    values: sparseMaskMode
    note: The pattern of the mask. Only the default is supported.
  preTokens: { type: int64, default: 9223372036854775807, note: Reserved. Keep the default. }
  nextTokens: { type: int64, default: 9223372036854775807, note: Reserved. Keep the default. }
  dQueryIndex: { type: tensor, direction: out, dtype: query.dtype, defaultShape: queryIndex.shape, contiguous: true }
  dKeyIndex: { type: tensor, direction: out, dtype: query.dtype, defaultShape: keyIndex.shape, contiguous: true }
  dWeights: { type: tensor, direction: out, dtype: weights.dtype, defaultShape: weights.shape, contiguous: true }
  loss: { type: tensor, direction: out, dtypes: float32, defaultShape: '[1]', contiguous: true }
rules:
  - { use: 'sameDtype(weights, query)', when: weights.dtype !== float32, status: 561002 }
  - { use: 'headCount(query, [32, 64, 128])', when: query.rank >= 3, products: a2-a3 }
  - { use: 'headCount(queryIndex, [8, 16, 32, 64])', when: queryIndex.rank >= 3, products: a2-a3 }
  - { use: sizes, status: 561002 }
  - { use: 'pairedTotals(actualSeqLengthsQuery, actualSeqLengthsKey)', when: packed }
  - { use: 'queriesWithinKeys(actualSeqLengthsQuery, actualSeqLengthsKey)', when: packed }
  - require: query.shape[-3] <= key.shape[-3]
    id: tokens
    status: 561002
    message: query has {query.shape[-3]} tokens, but must not have more than key's {key.shape[-3]}
