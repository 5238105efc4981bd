# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: inferenceAttention
let:
  # What an op lacks, or has under another name.
  blockTable: 'null'
  keySharedPrefix: 'null'
  queryRope: 'null'
  keyAntiquantScale: 'null'
  dequantScaleQuery: 'null'
  layout: inputLayout
  keys: key[0]
  values: value[0]
  keyList: key
  queryLengths: actualSeqLengths
  kvLengths: actualSeqLengthsKv

  order: layout.split('_')[0]
  packed: layout.includes('T')
  paged: blockTable !== null
  hasRope: queryRope !== null
  hasPrefix: keySharedPrefix !== null
  hasMask: attenMask !== null && !attenMask.empty
  hasBias: pseShift !== null && !pseShift.empty
  quantizedQuery: '!attentionHalves.includes(query.dtype)'
  quantizedCache: keys.dtype !== query.dtype
  quantizedOut: '!attentionHalves.includes(attentionOut.dtype)'
  plain: '!quantizedQuery && !quantizedCache'
  quantizesResult: quantScale2 !== null
  unquantizedDtype: 'query.dtype === int8 ? float16 : query.dtype'

  # An int32 holds eight int4 values.
  packing: 'values.dtype === int32 ? 8 : 1'
  tokensOf(x): "x.shape[layout.startsWith('BN') ? 2 : layout === 'SH' ? 0 : 1]"
  totalOf(x): "x.shape[layout.startsWith('N') ? 1 : 0]"
  stepsOf(totals): 'range(totals.length).map((at) => totals[at] - (at === 0 ? 0 : totals[at - 1]))'
  B: "layout.startsWith('B') ? query.shape[0] : layout !== 'NSD' && queryLengths !== null ? queryLengths.length : 1"
  N: numHeads
  Nkv: 'numKeyValueHeads === 0 ? numHeads : numKeyValueHeads'
  D: "layout.includes('H') ? floor(query.shape[-1] / N) : query.shape[-1]"
  # A cache of five axes is tiled.
  Dv: >-
    values.empty || D === 0 ? D
    : values.rank === 5 ? values.shape[2] * values.shape[4] * packing
    : floor((values.shape[-1] * packing) / (values.rank < 4 && (paged || layout.includes('H')) ? Nkv : 1))
  Sq: 'packed && queryLengths !== null ? max(0, ...stepsOf(queryLengths)) : tokensOf(query)'
  # The most keys that a sequence has room for, and the most that one uses.
  Skv: >-
    paged && spansTable ? blockTable.shape[1] * blockSize
    : paged ? ceilDiv(usedKeys, blockSize) * blockSize
    : packed ? usedKeys : heldKeys
  heldKeys: max(0, ...keyList.map((part) => tokensOf(part)))
  usedKeys: >-
    kvLengths === null || kvLengths.length === 0 ? heldKeys
    : max(0, ...(packed && !paged ? stepsOf(kvLengths) : kvLengths.slice(0, B)))
  prefixKeys: >-
    keySharedPrefix === null ? 0
    : actualSharedPrefixLen !== null && actualSharedPrefixLen.length > 0 ? actualSharedPrefixLen[0]
    : tokensOf(keySharedPrefix)

  inQueryLayout: "withSize(query.shape, -1, Dv * (layout.includes('H') ? N : 1))"
  result: >-
    layout === 'BSH_NBSD' ? [N, query.shape[0], query.shape[1], Dv]
    : layout === 'BSH_BNSD' ? [query.shape[0], N, query.shape[1], Dv]
    : permute(inQueryLayout, resultOrder)
  resultOrder: >-
    layout === 'BNSD_BSND' || layout === 'BSND_BNSD' ? [0, 2, 1, 3]
    : layout === 'BNSD_NBSD' ? [1, 0, 2, 3]
    : layout === 'BSND_NBSD' ? [2, 0, 1, 3]
    : layout === 'TND_NTD' || layout === 'NTD_TND' ? [1, 0, 2]
    : range(query.rank)
params:
  query:
    type: tensor
    dtypes: [attentionHalves, int8]
    sizes:
      by: order
      BSH: [_, _, N * D]
      BSND: [_, _, N, _]
      BNSD: [_, N, _, _]
      TND: [_, N, _]
      NTD, NSD: [N, _, _]
      else: any
  pseShift: { type: tensor, optional: true, dtypes: attentionHalves, note: 'The position bias, [B or 1, N, Sq, Skv].' }
  attenMask:
    type: tensor
    optional: true
    dtypes: [bool, int8, uint8, float16]
    note: True hides a score. Usually [B or 1, Sq, Skv].
  actualSeqLengths:
    type: ints
    optional: true
    note: The length in use of each query sequence; running totals in packed layouts.
  actualSeqLengthsKv: { type: ints, note: 'The same for the keys and values, but never totals for a paged cache.' }
  deqScale1:
    type: tensor
    optional: true
    dtypes: [float32, uint64]
    note: Dequantizes the int8 product of query and key.
  quantScale1: { type: tensor, optional: true, dtypes: float32, note: Quantizes the softmax before it meets value. }
  deqScale2: { type: tensor, optional: true, dtypes: [float32, uint64], note: Dequantizes the product with value. }
  quantScale2:
    type: tensor
    optional: true
    dtypes: floats
    note: Quantizes the result to int8, as a whole or by channel.
  quantOffset2: { type: tensor, optional: true, dtypes: floats, note: The offset that goes with quantScale2. }
  antiquantScale:
    type: tensor
    optional: true
    dtypes: floats
    note: Dequantizes the keys and values; its first axis has one entry for each.
  antiquantOffset: { type: tensor, optional: true, dtypes: floats, note: The offset that goes with antiquantScale. }
  blockTable:
    type: tensor
    optional: true
    dtypes: int32
    note: The cache blocks of each sequence, [B, blocks]. With it, key and value are paged.
  kvPaddingSize:
    type: tensor
    optional: true
    dtypes: int64
    note: The padding after keys and values that are aligned to the right.
  numHeads: { type: int64, note: The number of query heads. }
  scaleValue: { type: double, default: 1, note: Multiplies the scores; usually 1 / sqrt(D). }
  preTokens: { type: int64, default: 2147483647, note: How many earlier tokens each token sees. }
  nextTokens: { type: int64, default: 2147483647, note: How many later tokens each token sees. }
  inputLayout:
    type: string
    default: BSH
    note: The order of the axes (B batch, S sequence, T tokens, N heads, D head size, H = N × D). After a _ comes the result's.
  numKeyValueHeads: { type: int64, default: 0, note: The number of key and value heads; 0 means numHeads. }
  sparseMode:
    type: int64
    default: defaultMask
    values: attentionSparseMode
    note: The pattern of the mask. The causal and band modes take a triangular mask of [2048, 2048].
  innerPrecise:
    type: int64
    default: fast
    values: { precise: 0, fast: 1, preciseFixingRows: 2, fastFixingRows: 3 }
    note: The last two correct rows that the mask hides entirely.
  blockSize: { type: int64, default: 0, note: The tokens in each block of a paged cache. }
  attentionOut:
    type: tensor
    direction: out
    dtypes: [attentionHalves, int8]
    defaultShape: result
    defaultDtype: 'quantizesResult ? int8 : unquantizedDtype'
