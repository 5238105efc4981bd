# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaSelectedAttentionInfer
summary: Computes attention over the chosen blocks of a paged cache, for inference with native sparse attention.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: nsaAttention
let:
  merged: "layoutOptional === 'BSH' ? numHeads : 1"
  headDimOf(x): "layoutOptional === 'BSND' ? x.shape[3] : floor(x.shape[2] / numKeyValueHeads)"
  batch: "layoutOptional === 'TND' ? actualQSeqLenOptional.length : query.shape[0]"
  capacity: blockTableOptional.shape[1] * pageBlockSize
params:
  query: { type: tensor, nullStatus: 561103 }
  key:
    type: tensor
    nullStatus: 561103
    note: '[blocks, pageBlockSize, N × D], or [blocks, pageBlockSize, N, D] in layout BSND, like value.'
  value: { type: tensor, nullStatus: 561103 }
  topkIndices: { type: tensor, nullStatus: 561103 }
  attenMaskOptional: { type: tensor, optional: true, note: Reserved. Leave it out. }
  blockTableOptional: { type: tensor, nullStatus: 561103 }
  actualQSeqLenOptional: { type: ints, nullStatus: 561103 }
  actualKvSeqLenOptional: { type: ints, nullStatus: 561103, note: The length of each sequence in the cache. }
  layoutOptional:
    type: string
    const: false
    nullStatus: 561103
    default: BSND
    values: [BSND, BSH, TND]
    note: The order of the axes of query.
  numHeads: int64
  numKeyValueHeads: int64
  selectBlockSize: int64
  selectBlockCount: int64
  pageBlockSize: int64
  scaleValue: double
  sparseMode: int64
  output:
    type: tensor
    direction: out
    nullStatus: 561103
    defaultShape: withSize(query.shape, -1, merged * headDimOf(value))
    defaultDtype: query.dtype
rules:
  - { accept: query.empty, first: true }
  - use: oneOf(layoutOptional, ['BSND', 'BSH', 'TND'])
  - require: numHeads !== 0 && numHeads % numKeyValueHeads === 0 && numHeads / numKeyValueHeads <= 16
    status: 561103
    message: numHeads is {numHeads}, but must be 1 to 16 times numKeyValueHeads, {numKeyValueHeads}
  - use: attentionLayoutFits(query, layoutOptional)
  - require: floor(query.shape[-1] / merged) === 192 && headDimOf(key) === 192 && headDimOf(value) === 128
    message: query, key and value have shapes {query.shape}, {key.shape} and {value.shape}, but need heads of size 192, 192 and 128
  - use: notEmpty(value)
  - require: actualQSeqLenOptional.length >= batch && actualKvSeqLenOptional.length >= max(batch, 1) && batch <= 3072
    guard: true
    status: 561002
    message: actualQSeqLenOptional has {actualQSeqLenOptional.length} items and actualKvSeqLenOptional {actualKvSeqLenOptional.length}, but both need one for each of the {batch} sequences, of which 3072 is the most
  - use: "tilerSize(topkIndices, layoutOptional === 'TND' ? 2 : 3, selectBlockCount)"
  - use: positive(selectBlockCount)
    breaks: { topkIndices: 'int32[1, 1, 1, 0]', selectBlockCount: 0 }
    status: 561002
  - require: >-
      range(batch).every((i) => actualQSeqLenOptional[i] >= 1
      && actualQSeqLenOptional[i] <= min(actualKvSeqLenOptional[i], 4))
    status: 561002
    message: actualQSeqLenOptional is {actualQSeqLenOptional}, but each must be 1 to 4, and at most that of actualKvSeqLenOptional, {actualKvSeqLenOptional}
  - { use: 'tilerSize(query, query.rank - 2, numHeads)', when: layoutOptional !== 'BSH' }
  - require: query.shape[1] <= 4
    when: layoutOptional !== 'TND'
    status: 561002
    message: query has {query.shape[1]} tokens for each sequence, but 4 is the most
  - { use: 'sameRank(key, query)', status: 561002 }
  - { use: notEmpty(blockTableOptional), status: 561002 }
  - { use: 'oneOf(pageBlockSize, [64, 128])', status: 561002 }
  - use: attentionBlockSize(selectBlockSize, 128)
  - use: atMost(numKeyValueHeads, 256)
    breaks: { query: 'float16[1, 1, 257, 192]', numHeads: 257, numKeyValueHeads: 257 }
    status: 561002
  - require: actualKvSeqLenOptional.slice(0, batch).every((n) => n <= capacity)
    breaks: { actualKvSeqLenOptional: [65] }
    status: 561002
    message: actualKvSeqLenOptional is {actualKvSeqLenOptional}, but a row of blockTableOptional holds {capacity} tokens
  - use: resultFits(output, withSize(query.shape, -1, merged * headDimOf(value)), query.dtype)
example:
  topkIndices: 'int32[1, 1, 1, 1]'
  blockTableOptional: 'int32[1, 1]'
  actualQSeqLenOptional: [1]
  actualKvSeqLenOptional: [64]
  query: 'float16[1, 1, 1, 192]'
  key: 'float16[1, 64, 1, 192]'
  value: 'float16[1, 64, 1, 128]'
  numHeads: 1
  numKeyValueHeads: 1
  selectBlockSize: 64
  selectBlockCount: 1
  pageBlockSize: 64
