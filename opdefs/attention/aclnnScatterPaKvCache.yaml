# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterPaKvCache
summary: Writes the keys and values of new tokens to their slots in paged caches.
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: pagedScatter
let:
  layout: "cacheModeOptional === null ? 'Norm' : cacheModeOptional"
  mode: "tiled || scatterModeOptional === null || scatterModeOptional === '' ? 'None' : scatterModeOptional"
  keyOnly: valueCacheRef.rank === 0 && on('a2-a3')
  tokenBytes: N * (D + Dv) * bits(key.dtype) / 8
params:
  key: { type: tensor, nullStatus: 561103 }
  keyCacheRef: { type: tensor, direction: inout, nullStatus: 561103, contiguous: true }
  slotMapping: { type: tensor, nullStatus: 561103 }
  value:
    type: tensor
    rank: [0, 3, 4]
    dtypes: { all: cacheElements, ascend-950: [+float4s] }
    sizes: { keyOnly: any, bySequence: [B, S, N, Dv], else: [T, N, Dv] }
    note: To write keys alone on Atlas A2 and A3, give it and valueCacheRef no axes.
  valueCacheRef:
    type: tensor
    direction: inout
    nullStatus: 561103
    dtype: value.dtype
    contiguous: true
    sizes:
      keyOnly: any
      tiled: [[Blocks, N * Dv / lane(value), BlockSize, lane(value)], [Blocks, N, Dv / lane(value), BlockSize, lane(value)]]
      on('ascend-950'): { compressed: [_, _, 1, Dv], else: [_, _, N, Dv] }
      compressed: [Blocks, BlockSize, 1, Dv]
      mode === 'NHSD': [Blocks, N, BlockSize, Dv]
      else: [Blocks, BlockSize, N, Dv]
  compressLensOptional: tensor
  compressSeqOffsetOptional: tensor
  seqLensOptional: tensor
  cacheModeOptional: { type: string, optional: true, const: false, default: Norm, values: [Norm, PA_NZ] }
  scatterModeOptional:
    type: string
    optional: true
    const: false
    default: None
    values: [None, Alibi, Rope, Omni, Nct, NHSD]
    note: Alibi, Rope and Omni compress each sequence. Nct reads tokens by stridesOptional. NHSD puts a block's heads before its tokens.
  stridesOptional: { type: ints, optional: true, default: [1, 1], note: 'In mode Nct, the elements from token to token, in key and in value.' }
  offsetsOptional: { type: ints, optional: true, default: [0, 0], note: 'In mode Nct, where the first token starts, in key and in value.' }
rules:
  - { accept: (key.empty || keyCacheRef.empty) && (value.empty || valueCacheRef.empty), first: true }
  - require: value.dtype === key.dtype
    when: '!tiled'
    first: true
    message: value is {value.dtype}, but must be {key.dtype}, like key, unless the cache mode is PA_NZ
  - { use: "oneOf(mode, ['None', 'Alibi', 'Rope', 'Omni', 'Nct', 'NHSD'])", status: 561002, products: a2-a3 }
  - { use: "oneOf(mode, ['None', 'Alibi', 'Rope', 'Omni', 'Nct'])", status: 561002, products: ascend-950 }
  - require: mode !== 'NHSD'
    before: 9.1.0
    status: 561002
    message: scatter mode NHSD needs CANN 9.1.0
  - require: "!tiled && ['None', 'Nct'].includes(mode)"
    when: keyOnly
    products: a2-a3
    status: 561002
    message: valueCacheRef has no axes, which needs cache mode Norm and scatter mode None or Nct
    breaks: { valueCacheRef: 'float16[]', keyCacheRef: 'float16[2, 1, 16, 16]', cacheModeOptional: PA_NZ }
  - require: value.dtype !== int8 || (key.dtype === int8 && !['Rope', 'Omni'].includes(mode))
    products: a2-a3
    status: 561002
    message: value is int8, which needs an int8 key and a scatter mode other than Rope and Omni
    breaks: { value: 'int8[2, 1, 32]', valueCacheRef: 'int8[2, 1, 16, 32]', keyCacheRef: 'float16[2, 1, 16, 16]', cacheModeOptional: PA_NZ }
  - require: compressSeqOffsetOptional !== null
    when: bySequence && averages
    products: ascend-950
    status: 561002
    message: scatter mode {mode} needs compressSeqOffsetOptional
    breaks:
      $product: ascend-950
      key: float16[1, 2, 1, 16]
      value: float16[1, 2, 1, 16]
      slotMapping: int32[1, 1]
      compressLensOptional: int32[1, 1]
      seqLensOptional: int32[1]
      scatterModeOptional: Rope
  - { use: headFillsTiles(value), when: "tiled || mode === 'NHSD'" }
  - require: Blocks * BlockSize >= T
    products: a2-a3
    status: 561002
    message: key has {T} tokens, but the caches hold only {Blocks} blocks of {BlockSize}
    breaks: { keyCacheRef: 'float16[1, 1, 1, 16]', valueCacheRef: 'float16[1, 1, 1, 16]' }
  - require: BlockSize <= 65535
    when: tiled
    products: a2-a3
    status: 561002
    message: the caches have blocks of {BlockSize}, but in mode PA_NZ the limit is 65535
    breaks: { keyCacheRef: 'float16[1, 1, 65536, 16]', valueCacheRef: 'float16[1, 1, 65536, 16]', cacheModeOptional: PA_NZ }
  - require: N <= 4095 && tokenBytes <= 195584
    when: mode === 'NHSD'
    products: a2-a3
    status: 561002
    message: a token has {N} heads and {tokenBytes} bytes, but in mode NHSD the limits are 4095 and 195584
    breaks: { value: 'float16[2, 1, 98304]', keyCacheRef: 'float16[1, 1, 2, 16]', valueCacheRef: 'float16[1, 1, 2, 98304]', scatterModeOptional: NHSD }
  - require: stridesOptional !== null && offsetsOptional !== null && min(stridesOptional.length, offsetsOptional.length) >= 2
    when: mode === 'Nct'
    status: 561002
    guard: true
    message: scatter mode Nct needs two strides and two offsets, for key and value
    breaks: { scatterModeOptional: Nct, stridesOptional: [1] }
  - require: T * stridesOptional[0] + offsetsOptional[0] <= (T - 1) * N * D && T * stridesOptional[1] + offsetsOptional[1] <= (T - 1) * N * Dv
    when: mode === 'Nct'
    products: ascend-950
    status: 561002
    message: with strides {stridesOptional} and offsets {offsetsOptional}, {T} steps pass the last token of key {key.shape} or value {value.shape}
    breaks: { $product: ascend-950, scatterModeOptional: Nct, stridesOptional: [16, 16] }
example: { key: 'float16[2, 1, 16]', keyCacheRef: 'float16[2, 16, 1, 16]', slotMapping: 'int32[2]', value: 'float16[2, 1, 16]', valueCacheRef: 'float16[2, 16, 1, 16]' }
changes:
  8.5.0, 9.0.0:
    params:
      key: { dtypes: { ascend-950: [-float4s] } }
      value: { dtypes: { ascend-950: [-float4s] } }
