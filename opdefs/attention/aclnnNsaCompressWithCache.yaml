# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaCompressWithCache
summary: Compresses the latest window of each sequence that has just filled one, and writes it to a cache.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: nsaCompression
params:
  input:
    type: tensor
    nullStatus: 561103
    note: The keys or values, [T, N, D], or [blocks, pageBlockSize, N, D] with a block table.
  weight: { type: tensor, nullStatus: 561103 }
  slotMapping: { type: tensor, nullStatus: 561103, dtypes: int32, contiguous: true, note: The row of outputCache for each sequence. }
  actSeqLenOptional: { type: ints, optional: true, note: The length of each sequence. }
  blockTableOptional:
    type: tensor
    optional: true
    dtypes: int32
    note: The blocks of input that hold each sequence.
  layoutOptional: { type: string, optional: true, const: false }
  compressBlockSize: int64
  compressStride: int64
  actSeqLenType: { type: int64, default: lengths }
  pageBlockSize: { type: int64, note: 'The tokens in each block of input, 64 or 128.' }
  outputCache:
    type: tensor
    direction: inout
    const: false
    nullStatus: 561103
    dtype: input.dtype
    contiguous: true
    note: '[rows, N, D].'
rules:
  - { use: divisor(compressStride), when: '!input.empty', first: true }
  - use: tilerRank(input, [3, 4])
  - use: tilerShape(weight, [compressBlockSize, input.shape[-2]])
  - { use: 'equal(actSeqLenType, 1)', status: 561002 }
  - { use: 'oneOf(pageBlockSize, [64, 128])', when: blockTableOptional !== null, status: 561002 }
example: { slotMapping: 'int32[1]', actSeqLenOptional: [32], pageBlockSize: 64, outputCache: 'float16[4, 2, 16]' }
