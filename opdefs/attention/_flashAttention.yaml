# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttention
let:
  layouts: "['BSH', 'SBH', 'BSND', 'BNSD']"
  packed: inputLayout === 'TND'
  headsMerged: inputLayout === 'BSH' || inputLayout === 'SBH'
  batchAxis: "inputLayout === 'SBH' ? 1 : 0"
  tokenAxis: "inputLayout === 'BNSD' ? 2 : inputLayout === 'SBH' || packed ? 0 : 1"
  headAxis: "inputLayout === 'BSND' ? 2 : 1"
  headDim: 'headsMerged ? floor(query.shape[2] / headNum) : query.shape[-1]'
  keyHeads: 'headsMerged ? floor(key.shape[2] / headDim) : key.shape[headAxis]'
  batch: query.shape[batchAxis]
  queryLength: query.shape[tokenAxis]
  keyLength: key.shape[tokenAxis]
  scoreCount: batch * headNum * queryLength * keyLength
  masked: attenMaskOptional !== null && attenMaskOptional.rank > 0
  maskTile: 'sparseMode === 6 ? [3072, 2048] : [2048, 2048]'
  tiledMask: '[2, 3, 4, 6, 7, 8].includes(sparseMode)'
  buildsBias: 'false'
  biasFits(bias): >-
    bias.rank === 4 && [1, batch].includes(bias.shape[0]) && bias.shape[1] === headNum
    && bias.shape[3] === keyLength && [1, queryLength, min(queryLength, 1024)].includes(bias.shape[2])
  biasForms: "'[batch or 1, heads, queries or 1, keys]'"
  statistics: 'packed ? [query.shape[0], headNum, 8] : [query.shape[batchAxis], headNum, query.shape[tokenAxis], 8]'
params:
  query: { type: tensor, formats: public, dtypes: floats }
  key: { type: tensor, formats: public, dtypes: floats }
  value: { type: tensor, formats: public, dtypes: floats }
  dropMaskOptional: { type: tensor, dtypes: uint8, note: One bit for each score; a clear bit drops it. }
  paddingMaskOptional: { type: tensor, note: Reserved. Leave it out. }
  attenMaskOptional:
    type: tensor
    dtypes: [bool, uint8]
    note: True hides a score. [Sq, Skv], or that after batch and head axes; [2048, 2048] in the causal and band modes.
  prefixOptional: { type: ints, note: 'The prefix length of each sequence, for the prefix modes.' }
  qStartIdxOptional: { type: ints, note: Where this slice of query starts in the whole sequence. }
  kvStartIdxOptional: { type: ints, note: Where this slice of the keys starts in the whole sequence. }
  scaleValue: { type: double, default: 1, note: Multiplies the scores; usually 1 / sqrt(D). }
  keepProb: { type: double, default: 1, note: The share of scores that dropout keeps. }
  preTokens: { type: int64, default: 2147483647, note: How many earlier tokens each token sees. }
  nextTokens: { type: int64, default: 2147483647, note: How many later tokens each token sees. }
  headNum: { type: int64, note: The number of query heads. }
  inputLayout:
    type: string
    values: [BSH, SBH, BSND, BNSD]
    note: The order of the axes, with B batch, S sequence, N heads, D head size and H = N × D.
  innerPrecise:
    type: int64
    default: 0
    note: 2 corrects rows that the mask hides entirely, at some cost in speed.
  sparseMode: { type: int64, default: defaultMask, values: flashAttentionSparseMode, note: The pattern of the mask. }
  pseType:
    type: int64
    default: addThenScale
    values: { scaleThenAdd: 0, addThenScale: 1, alibi: 2, alibiSqrt: 3 }
    note: How the position bias meets the scores. The alibi modes build it from float32 slopes.
rules:
  - { accept: query.empty && nothingElseToFill, first: true }
  - use: positive(headNum)
  - use: oneOf(inputLayout, layouts)
  - use: attentionLayoutFits(query, inputLayout)
  - use: attentionLayoutFits(key, inputLayout)
  - require: 'headsMerged ? headDim > 0 && key.shape[2] % headDim === 0 : key.shape[-1] === headDim'
    when: query.shape[-1] > 0 || key.shape[-1] > 0
    param: key
    message: key has shape {key.shape}, which does not hold heads of size {headDim} as query does
  - require: value.shape[-1] <= key.shape[-1]
    message: value has shape {value.shape}, so its heads are larger than those of the keys, {key.shape}
  - use: sameDtype(key, query)
  - use: sameDtype(value, query)
