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
    formats: public
    note: The keys or values, [T, N, D], or [blocks, pageBlockSize, N, D] with a block table.
  weight: { type: tensor, nullStatus: 561103, formats: public }
  slotMapping:
    type: tensor
    nullStatus: 561103
    dtypes: int32
    contiguous: true
    note: The row of outputCache for each sequence.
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
    formats: public
    dtype: input.dtype
    contiguous: true
    note: '[rows, N, D].'
rules:
  - use: notEmpty(input)
  - use: notEmpty(weight)
  - use: notEmpty(outputCache)
  - { use: divisor(compressStride), when: '!input.empty', first: true }
  - { use: 'between(compressStride, 16, compressBlockSize)', status: 561002 }
  - { use: 'equal(actSeqLenType, 1)', status: 561002 }
  - use: tilerRank(input, [3, 4])
  - use: tilerShape(weight, [compressBlockSize, input.shape[-2]])
  - use: tilerShape(outputCache, [outputCache.shape[0], input.shape[-2], input.shape[-1]])
  - require: input.shape[-1] % 16 === 0
    breaks: { input: 'float16[32, 2, 8]', outputCache: 'float16[4, 2, 8]' }
    status: 561002
    message: input has shape {input.shape}, but its head size must be a multiple of 16
  - use: atMost(compressBlockSize, 64)
    breaks: { weight: 'float16[80, 2]', compressBlockSize: 80 }
    status: 561002
  - require: input.shape[-2] <= 50 || (input.shape[-2] <= 64 && input.shape[-2] % 2 === 0)
    breaks: { input: 'float16[32, 51, 16]', weight: 'float16[16, 51]', outputCache: 'float16[4, 51, 16]' }
    status: 561002
    message: input has {input.shape[-2]} heads, but the number must be at most 50, or even and at most 64
  - { use: "oneOf(layoutOptional.toLowerCase(), ['bsh', 'sbh', 'bsnd', 'bnsd', 'tnd'])", status: 561002 }
example:
  input: 'float16[32, 2, 16]'
  weight: 'float16[16, 2]'
  compressBlockSize: 16
  compressStride: 16
  slotMapping: 'int32[1]'
  actSeqLenOptional: [32]
  pageBlockSize: 64
  outputCache: 'float16[4, 2, 16]'
