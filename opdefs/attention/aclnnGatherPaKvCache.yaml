# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGatherPaKvCache
summary: Copies the keys and values of some sequences out of paged caches, one sequence after another.
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
let:
  tiled: cacheMode === 'PA_NZ'
  lane(x): 256 / bits(x.dtype)
params:
  keyCache:
    type: tensor
    rank: 4
    dtypes: cacheElements
    sizes: { tiled: [_, KeyTiles, BlockSize, lane(keyCache)], else: [_, BlockSize, N, D] }
    note: '[blocks, block size, N, D]. In mode PA_NZ, [blocks, N × D / k, block size, k], where k elements are 32 bytes.'
  valueCache: { type: tensor, rank: 4, dtypes: cacheElements, sizes: { tiled: [_, ValueTiles, BlockSize, lane(valueCache)], else: [_, BlockSize, N, Dv] } }
  blockTables: { type: tensor, rank: 2, dtypes: { all: int32, ascend-950: [+int64] }, sizes: [B, _], note: The blocks of each sequence. }
  seqLens: { type: tensor, rank: 1, dtype: blockTables.dtype, sizes: { isSeqLensCumsum: [B + 1], else: [B] }, note: How many tokens to copy of each sequence. }
  keyRef:
    type: tensor
    direction: inout
    rank: 2..3
    dtype: keyCache.dtype
    contiguous: true
    sizes: { tiled: [T, KeyTiles * lane(keyCache)], else: [T, N, D] }
    note: 'Receives the keys: [tokens, N, D], or in mode PA_NZ [tokens, N × D].'
  valueRef: { type: tensor, direction: inout, rank: 2..3, dtype: valueCache.dtype, contiguous: true, sizes: { tiled: [T, ValueTiles * lane(valueCache)], else: [T, N, Dv] } }
  seqOffsetOptional: { type: tensor, optional: true, dtype: blockTables.dtype, sizes: [B], note: The first token to copy of each sequence. }
  cacheMode: { type: string, const: false, default: Norm, values: [Norm, PA_NZ] }
  isSeqLensCumsum: { type: bool, default: false, note: 'Whether seqLens holds running totals, after a first 0.' }
rules:
  - { accept: keyCache.empty || valueCache.empty || keyRef.empty || valueRef.empty, first: true }
  - use: keyRef.dtype
  - use: valueRef.dtype
  - require: valueCache.dtype === keyCache.dtype || (keyCache.dtype === float8_e4m3fn && attentionHalves.includes(valueCache.dtype))
    status: 561103
    message: valueCache is {valueCache.dtype}, but must be {keyCache.dtype}, or a 16-bit float beside float8_e4m3fn keys
  - { use: "oneOf(cacheMode, ['Norm', 'PA_NZ'])", status: 561103 }
  - { use: "notEmpty(blockTables)", status: 561002 }
  - { use: 'tilerRank(keyRef, [tiled ? 2 : 3])', status: 561103 }
  - { use: 'tilerRank(valueRef, [tiled ? 2 : 3])', status: 561103 }
  - { use: 'tilerSize(seqLens, 0, blockTables.shape[0] + (isSeqLensCumsum ? 1 : 0))', status: 561103 }
  - { use: "sizes", status: 561002, products: ascend-950 }
example:
  keyCache: 'float16[2, 16, 1, 16]'
  valueCache: 'float16[2, 16, 1, 16]'
  blockTables: 'int32[1, 2]'
  seqLens: 'int32[1]'
  keyRef: 'float16[2, 1, 16]'
  valueRef: 'float16[2, 1, 16]'
