# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaCompressAttentionInfer
summary: Attends to a paged cache of compressed keys, and chooses the most important blocks.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: nsaAttention
let:
  valueHeadSize: floor(value.shape[-1] / numKeyValueHeads)
  compressedLength(length): trunc((length - compressBlockSize) / compressBlockStride) + 1
  blocksToChoose(length): ceilDiv((length - 1) * compressBlockStride + compressBlockSize, selectBlockSize)
  longest: sorted(actualCmpKvSeqLenOptional)[-1]
  shortest: sorted(actualCmpKvSeqLenOptional)[0]
  # Where the lists do not agree, the library takes one query token for each sequence.
  listsAgree: >-
    actualQSeqLenOptional.length === B && actualQSeqLenOptional.every((n) => n >= 1 && n <= 4)
    && (actualSelKvSeqLenOptional === null
    || actualSelKvSeqLenOptional.map((n) => compressedLength(n)) === actualCmpKvSeqLenOptional)
  queryLengths: 'actualQSeqLenOptional !== null && listsAgree ? actualQSeqLenOptional : repeat(1, B)'
  queryTokens: "layoutOptional === 'TND' ? [sum(queryLengths)] : [B, sorted(queryLengths)[-1]]"
params:
  query: { type: tensor, sizes: { by: layoutOptional, TND: [_, numHeads, D], BSND: [_, _, numHeads, D] } }
  key:
    type: tensor
    sizes: [Blocks, pageBlockSize, _]
    note: '[blocks, pageBlockSize, numKeyValueHeads × D], like value.'
  value: { type: tensor, sizes: [Blocks, pageBlockSize, _] }
  attentionMaskOptional:
    type: tensor
    optional: true
    dtypes: bool
    note: True hides a score, where a sequence has several query tokens.
  blockTableOptional: { type: tensor, sizes: [B, _] }
  actualQSeqLenOptional: { type: ints, optional: true, note: 'The query tokens of each sequence, 1 to 4.' }
  actualCmpKvSeqLenOptional: { type: ints, note: The length of each sequence after compression. }
  actualSelKvSeqLenOptional: { type: ints, optional: true, note: The length of each sequence before compression. }
  topKMaskOptional: { type: tensor, optional: true, note: Reserved. Leave it out. }
  numHeads: int64
  numKeyValueHeads: int64
  selectBlockSize: int64
  selectBlockCount: int64
  compressBlockSize: int64
  compressBlockStride: int64
  scaleValue: double
  layoutOptional: { type: string, const: false, values: [TND, BSND], note: The order of the axes of query. }
  pageBlockSize: int64
  sparseMode: int64
  output:
    type: tensor
    direction: out
    const: true
    dtype: query.dtype
    defaultShape: withSize(query.shape, -1, valueHeadSize)
  topKOutput:
    type: tensor
    direction: out
    const: true
    dtypes: int32
    defaultShape: '[...query.shape.slice(0, -2), numKeyValueHeads, selectBlockCount]'
rules:
  - require: query.shape[0] >= 1 && query.shape[0] <= 10000
    message: query has shape {query.shape}, but its first size must be 1 to 10000
  - use: oneOf(layoutOptional, ['TND', 'BSND'])
  - require: numKeyValueHeads > 0 && numHeads % numKeyValueHeads === 0 && 128 % (numHeads / numKeyValueHeads) === 0
    guard: true
    status: 561002
    message: numHeads is {numHeads}, but must be numKeyValueHeads, {numKeyValueHeads}, times a power of two up to 128
  - use: divisor(compressBlockStride)
  - { use: 'nsaBlocks(compressBlockStride, compressBlockSize, selectBlockSize)', id: blocks }
  - use: attentionBlockSize(pageBlockSize, 128)
  - { use: sizes, status: 561002 }
  - require: Blocks > 0
    breaks: { key: 'float16[0, 16, 192]', value: 'float16[0, 16, 128]' }
    status: 561002
    message: key has shape {key.shape}, but needs a block
  - require: B > 0 && actualCmpKvSeqLenOptional.length === B
    status: 561002
    message: actualCmpKvSeqLenOptional has {actualCmpKvSeqLenOptional.length} items and blockTableOptional {B} rows, but both need one for each sequence
  - require: query.shape.slice(0, -2) === queryTokens
    param: query
    status: 561002
    message: query has shape {query.shape}, but must start with {queryTokens}, since the sequences have {queryLengths} query tokens (several need actualSelKvSeqLenOptional to agree with actualCmpKvSeqLenOptional)
  - require: D <= 192
    status: 561002
    message: query has heads of size {D}, but 192 is the most
  - require: valueHeadSize >= 1 && valueHeadSize <= min(D, 128)
    status: 561002
    message: 'value has heads of size {valueHeadSize} (allowed: 1 to {min(D, 128)})'
  - require: longest >= 1 && longest <= 8192
    status: 561002
    message: 'the longest of actualCmpKvSeqLenOptional is {longest} (allowed: 1 to 8192)'
  - require: blocksToChoose(longest) <= 4096
    breaks: { actualCmpKvSeqLenOptional: [5000] }
    status: 561002
    message: the longest sequence has {blocksToChoose(longest)} blocks of selectBlockSize, but 4096 is the most
  - require: selectBlockCount <= blocksToChoose(shortest)
    status: 561002
    message: selectBlockCount is {selectBlockCount}, but the shortest sequence has {blocksToChoose(shortest)} blocks to choose from
  - use: resultFits(output, withSize(query.shape, -1, valueHeadSize), output.dtype)
  - use: resultFits(topKOutput, [...query.shape.slice(0, -2), numKeyValueHeads, selectBlockCount], int32)
example:
  query: 'float16[1, 1, 192]'
  key: 'float16[1, 16, 192]'
  value: 'float16[1, 16, 128]'
  blockTableOptional: 'int32[1, 1]'
  actualCmpKvSeqLenOptional: [16]
  numHeads: 1
  numKeyValueHeads: 1
  selectBlockSize: 16
  selectBlockCount: 1
  compressBlockSize: 16
  compressBlockStride: 16
  layoutOptional: TND
  pageBlockSize: 16
breaks:
  blocks#4: { compressBlockStride: 32, compressBlockSize: 32, selectBlockSize: 48 }
