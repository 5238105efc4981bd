# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: inferenceAttention
let:
  quantizesResult: quantScale2 !== null
  unquantizedDtype: 'query.dtype === int8 ? float16 : query.dtype'
  values: value[0]
  paged: 'false'
  layout: inputLayout
  kvHeads: 'numKeyValueHeads === 0 ? numHeads : numKeyValueHeads'
  queryHeadDim: "layout.includes('H') ? floor(query.shape[-1] / numHeads) : query.shape[-1]"
  # A cache of five axes is tiled, and an int32 holds eight int4 values.
  valueHeadDim: >-
    values.empty ? queryHeadDim
    : values.rank === 5 ? values.shape[2] * values.shape[4]
    : floor((values.shape[-1] * (values.dtype === int32 ? 8 : 1))
    / (values.rank < 4 && (paged || layout.includes('H')) ? kvHeads : 1))
  inQueryLayout: "withSize(query.shape, -1, valueHeadDim * (layout.includes('H') ? numHeads : 1))"
  # The layouts that put heads first keep the query's head size.
  result: >-
    layout === 'BSH_NBSD' ? [numHeads, query.shape[0], query.shape[1], queryHeadDim]
    : permute(layout.includes('_N') ? query.shape : inQueryLayout, resultOrder)
  resultOrder: >-
    layout === 'BNSD_BSND' ? [0, 2, 1, 3]
    : layout === 'BNSD_NBSD' ? [1, 0, 2, 3]
    : layout === 'BSND_NBSD' ? [2, 0, 1, 3]
    : layout === 'TND_NTD' || layout === 'NTD_TND' ? [1, 0, 2]
    : range(query.rank)
params:
  query: { type: tensor, dtypes: [attentionHalves, int8] }
  pseShift: { type: tensor, optional: true, dtypes: attentionHalves, note: 'The position bias, [B or 1, N, Sq, Skv].' }
  attenMask: { type: tensor, optional: true, dtypes: [bool, int8, uint8, float16], note: True hides a score. }
  actualSeqLengths:
    type: ints
    optional: true
    note: The length in use of each query sequence; running totals in packed layouts.
  actualSeqLengthsKv: { type: ints, note: The same for the keys and values. }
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
