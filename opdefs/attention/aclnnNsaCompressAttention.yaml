# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaCompressAttention
summary: Attends to compressed keys, and chooses the most important blocks for nsaSelectedAttention.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: nsaTraining
rename: { attentionOut: attentionOutOut }
without: [headSizes]
let:
  fewestBlocks: ceilDiv(sorted(lengthsFromTotals(actualCmpSeqKvLenOptional))[0], selectBlockSize / compressStride)
params:
  query: tensor
  key: tensor
  value: tensor
  attenMaskOptional: { type: tensor, optional: true }
  topkMaskOptional:
    type: tensor
    optional: true
    dtypes: [bool, uint8]
    note: Masks the blocks before they are chosen.
  actualSeqQLenOptional: { type: ints, optional: true }
  actualCmpSeqKvLenOptional:
    type: ints
    optional: true
    note: Where each sequence ends in the compressed keys (running totals).
  actualSelSeqKvLenOptional: { type: ints, optional: true, note: The running totals of the blocks to choose from. }
  scaleValue: double
  headNum: int64
  inputLayout: { type: string, const: false }
  sparseMode: int64
  compressBlockSize: int64
  compressStride: int64
  selectBlockSize: int64
  selectBlockCount: int64
  softmaxMaxOut: { type: tensor, direction: out, const: true }
  softmaxSumOut: { type: tensor, direction: out, const: true }
  attentionOutOut: { type: tensor, direction: out, const: true }
  topkIndicesOut:
    type: tensor
    direction: out
    const: true
    nullStatus: 561103
    dtypes: int32
    defaultShape: '[query.shape[0], key.shape[1], selectBlockCount]'
    contiguous: true
rules:
  - require: query.shape[1] % key.shape[1] === 0
    status: 561103
    message: query has {query.shape[1]} heads, which is no multiple of key's {key.shape[1]}
  - use: tilerSize(key, 2, query.shape[2])
  - require: value.shape[2] <= query.shape[2] && query.shape[2] <= 768
    status: 561002
    message: query has heads of size {query.shape[2]}, but needs from value's {value.shape[2]} up to 768
  - use: pairedTotals(actualSeqQLenOptional, actualCmpSeqKvLenOptional)
  - use: totalsFitTokens(actualSeqQLenOptional, query)
  - use: totalsFitTokens(actualCmpSeqKvLenOptional, key)
  - { use: 'equal(headNum, query.shape[1])', status: 561002 }
  - use: divisor(compressStride)
  - { use: 'nsaBlocks(compressStride, compressBlockSize, selectBlockSize)', id: blocks }
  - { use: 'between(selectBlockCount, 1, 32)', status: 561002 }
  - require: selectBlockCount <= fewestBlocks
    breaks: { actualCmpSeqKvLenOptional: [1], selectBlockCount: 2 }
    status: 561002
    message: selectBlockCount is {selectBlockCount}, but the shortest sequence has {fewestBlocks} blocks to choose from
  - use: resultFits(topkIndicesOut, [query.shape[0], key.shape[1], selectBlockCount], int32)
example:
  query: 'float16[4, 1, 192]'
  key: 'float16[64, 1, 192]'
  value: 'float16[64, 1, 128]'
  actualSeqQLenOptional: [4]
  headNum: 1
  actualCmpSeqKvLenOptional: [64]
  compressBlockSize: 16
  compressStride: 16
  selectBlockSize: 16
  selectBlockCount: 1
breaks:
  blocks#4: { compressStride: 32, compressBlockSize: 32, selectBlockSize: 48 }
