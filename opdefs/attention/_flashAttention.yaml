# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttention
let:
  headsMerged: inputLayout === 'BSH' || inputLayout === 'SBH'
  headAxis: "inputLayout === 'BSND' ? 2 : 1"
  headDim: 'headsMerged ? floor(query.shape[2] / headNum) : query.shape[-1]'
  layouts: "['BSH', 'SBH', 'BSND', 'BNSD', 'TND']"
params:
  query: { type: tensor, dtypes: floats }
  key: { type: tensor, dtypes: floats }
  value: { type: tensor, dtypes: floats }
  dropMaskOptional: { type: tensor, dtypes: uint8, note: One bit for each score; a clear bit drops it. }
  paddingMaskOptional: { type: tensor, note: Reserved. Leave it out. }
  attenMaskOptional:
    type: tensor
    dtypes: [bool, uint8]
    note: True hides a score. [Sq, Skv], or that after batch and head axes.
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
  - require: 'headsMerged ? headDim > 0 && key.shape[2] % headDim === 0 : key.shape[-1] === headDim'
    param: key
    message: key has shape {key.shape}, which does not hold heads of size {headDim} as query does
  - require: value.shape[-1] <= key.shape[-1]
    message: value has shape {value.shape}, so its heads are larger than those of the keys, {key.shape}
  - use: sameDtype(key, query)
  - use: sameDtype(value, query)
  - require: keepProb > 0 && keepProb <= 1
    status: 561002
    message: keepProb is {keepProb}, but must be above 0 and at most 1
  - when: '!headsMerged && !key.empty'
    require: query.shape[headAxis] === headNum && headNum % key.shape[headAxis] === 0
    param: headNum
    status: 561002
    message: headNum is {headNum}, but must be the heads of query {query.shape} and a multiple of those of the keys {key.shape}
