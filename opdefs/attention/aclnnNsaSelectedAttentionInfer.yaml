# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaSelectedAttentionInfer
summary: Computes attention over the chosen blocks of a paged cache, for inference with native sparse attention.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: nsaAttention
let:
  merged: "layoutOptional === 'BSH' ? numHeads : 1"
  headDimOf(x): "floor(x.shape[-1] / (layoutOptional === 'BSND' ? 1 : numKeyValueHeads))"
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
example:
  query: 'float16[1, 1, 1, 192]'
  key: 'float16[1, 64, 1, 192]'
  value: 'float16[1, 64, 1, 128]'
  numHeads: 1
  numKeyValueHeads: 1
  selectBlockSize: 64
  selectBlockCount: 1
  pageBlockSize: 64
