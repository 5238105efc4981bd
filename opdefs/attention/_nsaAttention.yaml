# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: nsaAttention
params:
  query: { type: tensor, dtypes: attentionHalves }
  key: { type: tensor, dtype: query.dtype }
  value: { type: tensor, dtype: query.dtype }
  topkIndices: { type: tensor, dtypes: int32, note: The blocks chosen for each token and key head. }
  attenMaskOptional: { type: tensor, dtypes: [bool, uint8], note: True hides a score. }
  blockTableOptional: { type: tensor, dtypes: int32, note: 'The cache blocks of each sequence, [B, blocks].' }
  actualSeqQLenOptional: { type: ints, note: Where each sequence ends in query (running totals). }
  actualSeqKvLenOptional: { type: ints, note: Where each sequence ends in key (running totals). }
  actualQSeqLenOptional: { type: ints, note: The length of each query sequence. }
  scaleValue: { type: double, default: 1, note: Multiplies the scores; usually 1 / sqrt(D). }
  headNum: { type: int64, note: The number of query heads. }
  numHeads: { type: int64, note: The number of query heads. }
  numKeyValueHeads: { type: int64, note: The number of key and value heads. }
  inputLayout: { type: string, default: TND, values: [TND], note: 'The axes are tokens, heads and head size.' }
  sparseMode: { type: int64, default: defaultMask, values: attentionSparseMode, note: The pattern of the mask. }
  compressBlockSize: { type: int64, note: The tokens in each compressed window. }
  compressStride: { type: int64, note: The tokens from the start of one window to the next. }
  compressBlockStride: { type: int64, note: The tokens from the start of one window to the next. }
  selectBlockSize: { type: int64, note: The tokens in each block that can be chosen. }
  selectedBlockSize: { type: int64, note: The tokens in each block that can be chosen. }
  selectBlockCount: { type: int64, note: How many blocks are chosen. }
  selectedBlockCount: { type: int64, note: How many blocks are chosen. }
  pageBlockSize: { type: int64, note: The tokens in each block of the cache. }
