# yaml-language-server: $schema=../opdef.schema.json
# The optional parts of FusedInferAttentionScore: rotary parts, a shared prefix, padding, and separate scales.
format: 1
family: fusedAttentionParts
let:
  ropeShapeFor(x): >-
    x.rank === 5 ? [x.shape[0], Nkv, 4, blockSize, 16] : withSize(x.shape, -1, (x.shape[-1] * 64) / max(D, 1))
  ropeDtype: 'quantizedQuery ? bfloat16 : query.dtype'
  powersOfTwo: '[1, 2, 4, 8, 16, 32, 64, 128]'
  quantizedLatent: quantizedQuery && latent
  queryScaleShape: "order === 'BSH' ? withSize(query.shape, -1, N) : query.shape.slice(0, -1)"
  prefixShape: "withSize(withSize(keys.shape, 0, 1), order === 'BNSD' ? 2 : 1, tokensOf(keySharedPrefix))"
  usesOwnScales: quantizedCache && keyAntiquantScale !== null
  mixedModes: keyAntiquantMode === 0 && valueAntiquantMode === 1
  bareChannelShapes: '[[Nkv * D], [Nkv, D], [Nkv, 1, D]]'
  channelShapes: >-
    on('ascend-950') ? [...perChannelShapes(1), ...bareChannelShapes]
    : prompts || keys.rank === 5 ? bareChannelShapes : perChannelShapes(1)
  scaleShapes(x, mode): >-
    mode === 0 ? channelShapes
    : mode === 1 ? [[B, max(Skv, x.shape[-1])], [1, B, max(Skv, x.shape[-1])]]
    : mode === 2 ? [[Nkv]]
    : mode === 3 ? [[B, Nkv, max(Skv, x.shape[-1])]]
    : mode === 4 ? [[keys.shape[0], blockSize]]
    : mode === 5 ? [[keys.shape[0], Nkv, blockSize]]
    : [[1, B, Nkv, max(Skv, x.shape[-2]), floor(D / 32)]]
  scaleDtype(mode): 'mode === 0 || mode === 2 ? query.dtype : mode === 6 ? float8_e8m0 : float32'
  # A long float16 prompt takes another path, which does not look at these scales.
  checksScales: usesOwnScales && !(prompts && query.dtype === float16 && Sq > 16)
rules:
  - require: attenMask.dtype !== float16
    when: hasMask
    since: 8.5.0
    status: 561002
    message: '{name(attenMask)} is {attenMask.dtype}, but must be bool, int8 or uint8'
  - require: >-
      antiquantScale === null && antiquantOffset === null && keyAntiquantScale === null && valueAntiquantScale === null
      && keyAntiquantOffset === null && valueAntiquantOffset === null && dequantScaleQuery === null
    when: plain
    since: 9.0.0
    status: 561002
    message: query, key and value are {query.dtype}, so they take no scales or offsets

  - { use: 'attentionPair(queryRope, keyRope)', status: 561002 }
  - require: D === 128 || D === 512 || (D === 64 && quantizedQuery && on('ascend-950'))
    when: hasRope
    status: 561002
    message: query has heads of size {D}, but with rotary parts they must be 128 or 512
  - require: queryRope.dtype === ropeDtype && keyRope.dtype === ropeDtype
    when: hasRope && !quantizedCache
    status: 561002
    message: >-
      the rotary parts are {queryRope.dtype} and {keyRope.dtype}, but with a {query.dtype} query both must be
      {ropeDtype}
  - require: '!quantizedCache'
    when: hasRope
    since: 9.1.0
    status: 561002
    message: key is {keys.dtype} and query is {query.dtype}, but with rotary parts they must be alike
  - require: queryRope.shape === ropeShapeFor(query)
    when: hasRope
    status: 561002
    message: '{name(queryRope)} has shape {queryRope.shape}, but must have {ropeShapeFor(query)}'
  - require: keyRope.shape === ropeShapeFor(keys)
    when: hasRope && key.length === 1 && !quantizedCache
    status: 561002
    message: '{name(keyRope)} has shape {keyRope.shape}, but must have {ropeShapeFor(keys)}'
  - require: '!hasBias && !hasPrefix'
    when: hasRope
    status: 561002
    message: rotary parts go with neither a position bias nor a shared prefix
  - require: key.length === 1 && !padded
    when: hasRope && (latent || on('a2-a3'))
    status: 561002
    message: rotary parts go with neither padding nor a list of {key.length} key tensors
  - require: Nkv === 1 && powersOfTwo.includes(N)
    when: latent
    status: 561002
    message: there are {N} query heads and {Nkv} key heads, but latent attention takes a power of two up to 128, and 1
  - require: "!transposingLayouts.includes(layout) && layout !== 'BNSD_BSND'"
    when: latent
    status: 561002
    message: inputLayout is {layout}, which latent attention with heads of size 512 lacks
    breaks:
      query: 'float16[2, 2, 2, 512]'
      key: ['float16[2, 16, 1, 512]']
      value: ['float16[2, 16, 1, 512]']
      inputLayout: BSND_BNSD
      numKeyValueHeads: 1
      queryRope: 'float16[2, 2, 2, 64]'
      keyRope: 'float16[2, 16, 1, 64]'
  - require: sparseMode !== 1 && sparseMode !== 2
    when: latent
    status: 561002
    message: sparseMode is {sparseMode}, which latent attention with heads of size 512 lacks
    breaks:
      query: 'float16[2, 2, 1, 512]'
      key: ['float16[2, 1, 16, 512]']
      value: ['float16[2, 1, 16, 512]']
      numKeyValueHeads: 1
      attenMask: 'bool[2048, 2048]'
      sparseMode: 2
      queryRope: 'float16[2, 2, 1, 64]'
      keyRope: 'float16[2, 1, 16, 64]'
  - require: dequantScaleQuery !== null && keyAntiquantScale !== null && valueAntiquantScale !== null
    when: quantizedLatent
    status: 561002
    message: query is {query.dtype}, which in latent attention needs a scale for each of query, key and value
    breaks:
      query: 'int8[2, 2, 2, 512]'
      key: ['int8[2, 1, 16, 512]']
      value: ['int8[2, 1, 16, 512]']
      numKeyValueHeads: 1
      queryRope: 'bfloat16[2, 2, 2, 64]'
      keyRope: 'bfloat16[2, 1, 16, 64]'
  - require: '[queryQuantMode, keyAntiquantMode, valueAntiquantMode] === [3, 0, 0]'
    when: quantizedLatent && dequantScaleQuery !== null
    status: 561002
    message: >-
      the modes of the scales are {[queryQuantMode, keyAntiquantMode, valueAntiquantMode]}, but latent attention needs
      [3, 0, 0]
    breaks:
      query: 'int8[2, 2, 1, 512]'
      key: ['int8[2, 1, 16, 512]']
      value: ['int8[2, 1, 16, 512]']
      numKeyValueHeads: 1
      queryRope: 'bfloat16[2, 2, 1, 64]'
      keyRope: 'bfloat16[2, 1, 16, 64]'
      dequantScaleQuery: 'float32[2, 2, 1]'
      valueAntiquantScale: 'float32[1]'
      keyAntiquantScale: 'float32[1]'
  - require: dequantScaleQuery.shape === queryScaleShape && dequantScaleQuery.dtype === float32
    when: quantizedLatent
    status: 561002
    message: >-
      {name(dequantScaleQuery)} is {dequantScaleQuery.dtype} {dequantScaleQuery.shape}, but must be float32
      {queryScaleShape}
    breaks:
      query: 'int8[2, 17, 2, 512]'
      key: ['int8[2, 1, 16, 128, 32]']
      value: ['int8[2, 1, 16, 128, 32]']
      inputLayout: BSND
      numKeyValueHeads: 1
      actualSeqLengthsKv: [16]
      blockTable: 'int32[2, 1]'
      blockSize: 128
      queryRope: 'bfloat16[2, 17, 2, 64]'
      keyRope: 'bfloat16[2, 1, 4, 128, 16]'
      dequantScaleQuery: 'float32[3, 17, 2]'
      valueAntiquantScale: 'float32[1]'
      keyAntiquantScale: 'float32[1]'
      queryQuantMode: 3
  - require: '[keyAntiquantScale, valueAntiquantScale].every((scale) => scale.shape === [1] && scale.dtype === float32)'
    when: quantizedLatent && dequantScaleQuery !== null
    status: 561002
    message: the scales of key and value are {keyAntiquantScale} and {valueAntiquantScale}, but each must be float32 [1]
    breaks:
      query: 'int8[2, 2, 2, 512]'
      key: ['int8[2, 1, 16, 512]']
      value: ['int8[2, 1, 16, 512]']
      numKeyValueHeads: 1
      queryRope: 'bfloat16[2, 2, 2, 64]'
      keyRope: 'bfloat16[2, 1, 16, 64]'
      dequantScaleQuery: 'float32[2, 2, 2]'
      valueAntiquantScale: 'float32[1]'
      keyAntiquantScale: 'float32[]'
      queryQuantMode: 3
  - require: paged && keys.rank === 5 && blockSize === 128 && order !== 'BNSD'
    when: quantizedLatent && dequantScaleQuery !== null && query.dtype === int8
    status: 561002
    message: >-
      key has shape {keys.shape} in layout {layout}, but an int8 query needs a paged cache of [blocks, 1, 16, 128, 32]
      and a layout other than BNSD
    breaks:
      query: 'int8[2, 2, 1, 512]'
      key: ['int8[2, 1, 16, 512]']
      value: ['int8[2, 1, 16, 512]']
      numKeyValueHeads: 1
      queryRope: 'bfloat16[2, 2, 1, 64]'
      keyRope: 'bfloat16[2, 1, 16, 64]'
      dequantScaleQuery: 'float32[2, 2, 1]'
      valueAntiquantScale: 'float32[1]'
      keyAntiquantScale: 'float32[1]'
      queryQuantMode: 3
  - require: 'Sq === 1 ? sparseMode === 0 && !hasMask : (sparseMode === 3 || sparseMode === 9) && hasMask'
    when: quantizedLatent && dequantScaleQuery !== null && query.dtype === int8 && !packed
    status: 561002
    message: >-
      sparseMode is {sparseMode} for {Sq} tokens, but an int8 query takes 0 without a mask for one token, and 3 with a
      mask for more
    breaks:
      query: 'int8[2, 2, 1024]'
      key: ['int8[2, 1, 16, 128, 32]']
      value: ['int8[2, 1, 16, 128, 32]']
      inputLayout: BSH
      numKeyValueHeads: 1
      actualSeqLengthsKv: [8]
      blockTable: 'int32[2, 1]'
      blockSize: 128
      queryRope: 'bfloat16[2, 2, 128]'
      keyRope: 'bfloat16[2, 1, 4, 128, 16]'
      dequantScaleQuery: 'float32[2, 2, 2]'
      valueAntiquantScale: 'float32[1]'
      keyAntiquantScale: 'float32[1]'
      queryQuantMode: 3

  - { use: 'attentionPair(keySharedPrefix, valueSharedPrefix)', status: 561002 }
  - require: '(decodes ? !packed : usualLayouts.includes(layout)) && !paged && !padded && !quantizedQuery'
    when: hasPrefix
    status: 561002
    message: a shared prefix needs a layout of {usualLayouts}, and goes with no paged cache, padding or quantized query
  - require: keySharedPrefix.dtype === keys.dtype && valueSharedPrefix.dtype === keys.dtype
    when: hasPrefix && !prompts
    status: 561002
    message: the shared prefix is {keySharedPrefix.dtype} and {valueSharedPrefix.dtype}, but key is {keys.dtype}
  - require: keySharedPrefix.shape === prefixShape && valueSharedPrefix.shape === prefixShape
    when: hasPrefix
    status: 561002
    message: >-
      the shared prefix has shapes {keySharedPrefix.shape} and {valueSharedPrefix.shape}, but both must be {prefixShape}
  - require: actualSharedPrefixLen.length <= 1 && prefixKeys >= 0 && prefixKeys <= tokensOf(keySharedPrefix)
    when: hasPrefix
    status: 561002
    message: >-
      {name(actualSharedPrefixLen)} is {actualSharedPrefixLen}, but must be one item from 0 to
      {tokensOf(keySharedPrefix)}
    breaks:
      valueSharedPrefix: 'float16[1, 2, 4, 128]'
      keySharedPrefix: 'float16[1, 2, 4, 128]'
      actualSharedPrefixLen: [-1]
  - require: pseShift.shape[3] >= Skv + prefixKeys
    when: hasPrefix && hasBias && (general || (on('ascend-950') && actualSharedPrefixLen !== null))
    since: 9.0.0
    status: 561002
    message: >-
      {name(pseShift)} has shape {pseShift.shape}, but needs a column for each of {Skv + prefixKeys} keys, with the
      prefix
    breaks:
      query: 'float16[2, 2, 17, 256]'
      key: ['float16[2, 2, 16, 256]']
      pseShift: 'float16[1, 2, 17, 16]'
      valueSharedPrefix: 'float16[1, 2, 4, 256]'
      keySharedPrefix: 'float16[1, 2, 4, 256]'
  - require: key.length === 1
    when: hasPrefix && (on('ascend-950') || Sq > 1)
    status: 561002
    message: key has {key.length} tensors, but with a shared prefix this call takes one

  - require: usualLayouts.includes(layout) && !paged && (key.length === 1 || on('ascend-950'))
    when: padded && !decodes
    status: 561002
    message: padding needs a layout of {usualLayouts}, and a cache that is one tensor and not paged
  - require: queryPaddingSize.shape === [1] && queryLengths !== null
    when: padsQueries
    status: 561002
    message: >-
      {name(queryPaddingSize)} has shape {queryPaddingSize.shape}; it must be [1], and needs {name(queryLengths)}
  - require: kvPaddingSize.shape === [1] && kvLengths !== null
    when: padsKeys && !stepwise
    status: 561002
    message: '{name(kvPaddingSize)} has shape {kvPaddingSize.shape}; it must be [1], and needs {name(kvLengths)}'

  - { use: 'attentionPair(keyAntiquantScale, valueAntiquantScale)', status: 561002 }
  - { use: 'attentionPair(keyAntiquantOffset, valueAntiquantOffset)', when: quantizedCache, status: 561002 }
  - require: >-
      mixedModes || (keyAntiquantMode === valueAntiquantMode && keyAntiquantMode >= 0
      && keyAntiquantMode <= (on('ascend-950') ? 6 : 5))
    when: checksScales
    status: 561002
    message: >-
      keyAntiquantMode is {keyAntiquantMode} and valueAntiquantMode is {valueAntiquantMode}, but they must be the same
      known mode, or 0 and 1
  - require: paged
    when: checksScales && (keyAntiquantMode === 4 || keyAntiquantMode === 5) && on('a2-a3')
    status: 561002
    message: keyAntiquantMode is {keyAntiquantMode}, which needs a paged cache
  - require: scaleShapes(keyAntiquantScale, keyAntiquantMode).includes(keyAntiquantScale.shape)
    when: checksScales
    status: 561002
    message: >-
      {name(keyAntiquantScale)} has shape {keyAntiquantScale.shape}, but mode {keyAntiquantMode} takes one of
      {scaleShapes(keyAntiquantScale, keyAntiquantMode)}
  - require: valueAntiquantScale.shape === keyAntiquantScale.shape
    when: checksScales && !mixedModes
    status: 561002
    message: >-
      {name(valueAntiquantScale)} has shape {valueAntiquantScale.shape}, but {name(keyAntiquantScale)} has
      {keyAntiquantScale.shape}
  - require: keyAntiquantScale.dtype === scaleDtype(keyAntiquantMode)
    when: checksScales && !prompts
    status: 561002
    message: >-
      {name(keyAntiquantScale)} is {keyAntiquantScale.dtype}, but in mode {keyAntiquantMode} must be
      {scaleDtype(keyAntiquantMode)}
  - require: valueAntiquantScale.dtype === scaleDtype(valueAntiquantMode)
    when: checksScales && (mixedModes || on('ascend-950'))
    status: 561002
    message: >-
      {name(valueAntiquantScale)} is {valueAntiquantScale.dtype}, but in mode {valueAntiquantMode} must be
      {scaleDtype(valueAntiquantMode)}
  - require: keyAntiquantOffset.dtype === keyAntiquantScale.dtype && keyAntiquantOffset.rank === keyAntiquantScale.rank
    when: checksScales
    status: 561002
    message: >-
      {name(keyAntiquantOffset)} is {keyAntiquantOffset.dtype} {keyAntiquantOffset.shape}, but {name(keyAntiquantScale)}
      is {keyAntiquantScale.dtype} {keyAntiquantScale.shape}
