# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: pagedScatter
params:
  key:
    type: tensor
    rank: 3..4
    dtypes: { all: cacheElements, ascend-950: [+float4s] }
    sizes: { bySequence: [B, S, N, D], else: [T, N, D] }
    note: '[tokens, N, D]. To compress on Ascend 950, [B, S, N, D].'
  keyCacheRef:
    type: tensor
    direction: inout
    dtype: key.dtype
    sizes:
      tiled: [[Blocks, N * D / lane(key), BlockSize, lane(key)], [Blocks, N, D / lane(key), BlockSize, lane(key)]]
      compressed: [Blocks, BlockSize, 1, D]
      mode === 'NHSD': [Blocks, N, BlockSize, D]
      else: [Blocks, BlockSize, N, D]
    note: '[blocks, block size, N, D]. In mode PA_NZ, [blocks, N × D / k, block size, k], where k elements are 32 bytes.'
  slotMapping:
    type: tensor
    dtypes: indices
    sizes: { bySequence: [B, N], on('ascend-950'): [T], else: [_] }
    note: Where each token goes, as block × block size + offset.
  compressLensOptional:
    type: tensor
    optional: true
    dtype: slotMapping.dtype
    sizes: { bySequence && averages: [B, N], compressed && !bySequence: [_] }
    note: For each head of each sequence, how many tokens are kept (Alibi) or merged (Rope, Omni).
  compressSeqOffsetOptional:
    type: tensor
    optional: true
    dtype: slotMapping.dtype
    sizes: { bySequence && averages: [B * N] }
    note: For each head of each sequence, where the merged tokens start.
  seqLensOptional:
    type: tensor
    optional: true
    dtype: slotMapping.dtype
    sizes: { bySequence: [B], compressed: [_] }
    note: The length of each sequence, for compression.
let:
  lane(x): 256 / bits(x.dtype)
  tiled: layout === 'PA_NZ'
  compressed: "!tiled && (['Alibi', 'Rope', 'Omni'].includes(mode) || (on('ascend-950') && key.rank === 4))"
  bySequence: compressed && on('ascend-950')
  averages: "['Rope', 'Omni'].includes(mode) || (mode === 'None' && compressSeqOffsetOptional !== null)"
rules:
  - require: "['', 'Norm', 'PA_NZ'].includes(layout)"
    status: 561002
    message: the cache mode is {layout}, but must be Norm or PA_NZ
  - require: compressLensOptional !== null && seqLensOptional !== null
    when: compressed
    status: 561002
    message: to compress a key of shape {key.shape}, compressLensOptional and seqLensOptional are needed
  - { use: headFillsTiles(key), when: "tiled || mode === 'NHSD'" }
  - { use: "sizes", status: 561002 }
  - require: key.shape[-1] % 2 === 0
    when: bits(key.dtype) === 4 && !compressed
    products: ascend-950
    status: 561002
    message: key has heads of size {key.shape[-1]}, which must be even for {key.dtype}
example: { key: 'float16[2, 1, 16]', keyCacheRef: 'float16[2, 16, 1, 16]', slotMapping: 'int32[2]' }
