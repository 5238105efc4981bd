# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaCompressAttentionInfer
summary: Attends to a paged cache of compressed keys, and chooses the most important blocks.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: nsaAttention
params:
  query: tensor
  key: { type: tensor, note: '[blocks, pageBlockSize, numKeyValueHeads × D], like value.' }
  value: tensor
  attentionMaskOptional:
    type: tensor
    optional: true
    dtypes: bool
    note: True hides a score, where a sequence has several query tokens.
  blockTableOptional: tensor
  actualQSeqLenOptional: { type: ints, optional: true }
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
    defaultShape: withSize(query.shape, -1, floor(value.shape[-1] / numKeyValueHeads))
  topKOutput:
    type: tensor
    direction: out
    const: true
    dtypes: int32
    defaultShape: '[...query.shape.slice(0, -2), numKeyValueHeads, selectBlockCount]'
rules:
  - { use: divisor(numKeyValueHeads), first: true }
  - { use: divisor(compressBlockStride), first: true }
  - require: query.shape[0] >= 1 && query.shape[0] <= 10000
    message: query has shape {query.shape}, but its first size must be 1 to 10000
  - use: oneOf(layoutOptional, ['TND', 'BSND'])
  - { use: 'attentionLayoutFits(query, layoutOptional)', status: 561002 }
  - require: numKeyValueHeads > 0 && numHeads % numKeyValueHeads === 0
    status: 561002
    message: numKeyValueHeads is {numKeyValueHeads}, which does not divide numHeads, {numHeads}
  - { use: 'nsaBlocks(compressBlockStride, compressBlockSize, selectBlockSize)', id: blocks }
example:
  query: 'float16[1, 1, 192]'
  key: 'float16[1, 16, 192]'
  value: 'float16[1, 16, 128]'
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
