# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: increAttention
extends: [cachedAttention, attentionMasks, attentionInputs, attentionDecoding]
rename: { deqScale1: dequantScale1, deqScale2: dequantScale2, blockTable: blocktable }
let:
  layouts: "['BSH', 'BSND', 'BNSD']"
  # The result is always shaped like the query.
  result: query.shape
  decodes: 'true'
  stepwise: 'true'
  spansTable: 'true'
  prompts: 'false'
  packed: 'false'
  quantizedQuery: 'false'
  queryLengths: 'null'
  kvLengths: actualSeqLengths
  sparseMode: '0'
  takesTiledQuery: paged && innerPrecise === 2 && on('atlas-inference')
  # What the early versions lack.
  blocktable: 'null'
  innerPrecise: '1'
  dequantScale1: 'null'
  quantScale1: 'null'
  dequantScale2: 'null'
  quantScale2: 'null'
  quantOffset2: 'null'
  antiquantScale: 'null'
  antiquantOffset: 'null'
params:
  query: { type: tensor, dtypes: attentionHalves, note: One token for each sequence. }
  actualSeqLengths: { type: ints, note: The length in use of each sequence of keys and values. }
  inputLayout:
    type: string
    values: [BSH, BSND, BNSD]
    note: The order of the axes, with B batch, S sequence, N heads, D head size and H = N × D.
  innerPrecise: { type: int64, values: { precise: 0, fast: 1 }, note: Whether to favour precision or speed. }
rules:
  - { use: 'sameRank(attentionOut, query)', when: '!paged', status: 561002 }
  - require: attenMask.dtype !== float16
    when: hasMask
    since: 8.5.0
    status: 561002
    message: attenMask is {attenMask.dtype}, but must be bool, int8 or uint8
  - require: B <= 256 && Skv <= 65536
    products: atlas-inference
    status: 561002
    message: there are {B} sequences of {Skv} keys, but this product takes at most 256 of 65536
  - require: 'D % (quantizedCache ? 32 : 16) === 0'
    products: atlas-inference
    status: 561002
    message: heads have size {D}, but this product needs a multiple of 16, or of 32 for int8
  - require: D <= 128 && (N * Sq) / Nkv <= 32
    when: N * Sq !== Nkv
    products: atlas-inference
    status: 561002
    message: >-
      {N} query heads of size {D} share {Nkv} key heads, but this product groups at most 32, of size 128 or less
  - require: "paged ? layout !== 'BNSD' : layout === 'BNSD'"
    when: N * Sq !== Nkv
    products: atlas-inference
    status: 561002
    message: inputLayout is {layout}, but on this product grouped heads need BNSD, or with a paged cache BSH or BSND
breaks:
  tableColumns: { actualSeqLengths: [99], blocktable: 'int32[2, 1]', blockSize: 32 }
