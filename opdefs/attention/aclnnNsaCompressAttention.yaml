# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaCompressAttention
summary: Attends to compressed keys, and chooses the most important blocks for nsaSelectedAttention.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: nsaTraining
rename: { attentionOut: attentionOutOut }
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
  - { use: 'nsaBlocks(compressStride, compressBlockSize, selectBlockSize)', id: blocks }
  - { use: positive(selectBlockCount), status: 561002 }
example: { compressBlockSize: 16, compressStride: 16, selectBlockSize: 16, selectBlockCount: 1 }
breaks:
  blocks#4: { compressStride: 32, compressBlockSize: 32, selectBlockSize: 48 }
