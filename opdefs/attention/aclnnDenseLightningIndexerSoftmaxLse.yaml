# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDenseLightningIndexerSoftmaxLse
summary: Computes the softmax statistics of an indexer's scores, for denseLightningIndexerGradKLLoss.
releases: [9.0.0, 9.1.0]
products: from-a2
let:
  packed: layoutOptional === 'TND'
  longest(x, totals): 'packed && totals !== null ? sorted(lengthsFromTotals(totals))[-1] : x.shape[1]'
  batch: 'packed && actualSeqLengthsQueryOptional !== null ? actualSeqLengthsQueryOptional.length : queryIndex.shape[0]'
params:
  queryIndex:
    type: tensor
    formats: public
    dtypes: attentionHalves
    sizes: { by: layoutOptional, BSND: [B, Sq, N, 128], TND: [Tq, N, 128] }
    note: The queries of the indexer.
  keyIndex:
    type: tensor
    dtype: queryIndex.dtype
    sizes: { by: layoutOptional, BSND: [B, Skv, 1, 128], TND: [Tkv, 1, 128] }
    note: The keys of the indexer.
  weight:
    type: tensor
    dtypes: floats
    sizes: { by: layoutOptional, BSND: [B, Sq, N], TND: [Tq, N] }
    note: The weight of each query head in a token's score.
  actualSeqLengthsQueryOptional:
    type: ints
    optional: true
    note: The length of each query sequence, or in layout TND the running totals.
  actualSeqLengthsKeyOptional:
    type: ints
    optional: true
    note: The length of each key sequence, or in layout TND the running totals.
  layoutOptional:
    type: string
    optional: true
    const: false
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
  softmaxMaxOut:
    type: tensor
    direction: out
    const: true
    dtypes: float32
    sizes: { by: layoutOptional, BSND: [B, 1, Sq], TND: [1, Tq] }
    contiguous: true
  softmaxSumOut:
    type: tensor
    direction: out
    const: true
    dtypes: float32
    sizes: { by: layoutOptional, BSND: [B, 1, Sq], TND: [1, Tq] }
    contiguous: true
rules:
  - { use: 'sameDtype(weight, queryIndex)', when: weight.dtype !== float32 }
  - { use: 'equal(sparseMode, 3)', status: 561002 }
  - use: unlimitedWindow(preTokens)
  - use: unlimitedWindow(nextTokens)
  - { use: "neededWhere(actualSeqLengthsQueryOptional, 'in layout TND')", when: packed }
  - { use: "neededWhere(actualSeqLengthsKeyOptional, 'in layout TND')", when: packed }
  - { use: sizes, status: 561002 }
  - require: actualSeqLengthsQueryOptional.length === batch && batch > 0
    when: packed || actualSeqLengthsQueryOptional.length > 0
    status: 561002
    message: actualSeqLengthsQueryOptional has {actualSeqLengthsQueryOptional.length} items, but needs one for each sequence of {queryIndex.shape}
  - use: length(actualSeqLengthsKeyOptional, [batch])
    when: packed || actualSeqLengthsKeyOptional.length > 0
    status: 561002
  - require: >-
      max(longest(queryIndex, actualSeqLengthsQueryOptional), longest(keyIndex, actualSeqLengthsKeyOptional)) <= 1048576
    breaks: { actualSeqLengthsKeyOptional: [1048577] }
    status: 561002
    message: the longest sequences have {longest(queryIndex, actualSeqLengthsQueryOptional)} queries and {longest(keyIndex, actualSeqLengthsKeyOptional)} keys, but 1048576 is the most
example:
  queryIndex: 'float16[1, 8, 128]'
  keyIndex: 'float16[16, 1, 128]'
  weight: 'float16[1, 8]'
  actualSeqLengthsQueryOptional: [1]
  actualSeqLengthsKeyOptional: [16]
  layoutOptional: TND
changes:
  9.0.0: { products: a2-a3 }
