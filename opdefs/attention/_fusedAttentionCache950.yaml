# yaml-language-server: $schema=../opdef.schema.json
# FusedInferAttentionScore on Ascend 950, where only the keys and values are quantized.
format: 1
family: fusedAttentionCache950
let:
  int4Cache: keys.dtype === int4 || keys.dtype === int32
  cacheDtypes: >-
    keyAntiquantMode === 6 ? [float4_e2m1]
    : keyAntiquantMode === 2 || keyAntiquantMode === 5 || (keyAntiquantScaleOptional !== null && keyAntiquantScaleOptional.shape === [1] && !mixedModes) ? [int8]
    : keyAntiquantMode === 4 ? [int8, float8_e4m3fn]
    : keyAntiquantMode === 3 || mixedModes ? [int8, int4, int32]
    : keyAntiquantMode === 1 ? [int8, int4, int32, float8_e4m3fn]
    : [int8, int4, int32, float8_e4m3fn, hifloat8]
rules:
  - require: >-
      keyAntiquantScaleOptional !== null && antiquantScaleOptional === null && antiquantOffsetOptional === null
      && antiquantMode === 0
    when: quantizedCache
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      key is {keys.dtype} and query is {query.dtype}, which needs separate scales for keys and values, and no joint one
  - require: cacheDtypes.includes(keys.dtype)
    when: quantizedCache
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      key is {keys.dtype}, but these scales in modes {keyAntiquantMode} and {valueAntiquantMode} take one of
      {cacheDtypes}
  - require: scaleShapes(valueAntiquantScaleOptional, 1).includes(valueAntiquantScaleOptional.shape)
    when: quantizedCache && mixedModes
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      valueAntiquantScaleOptional has shape {valueAntiquantScaleOptional.shape}, but mode 1 takes one of
      {scaleShapes(valueAntiquantScaleOptional, 1)}
  - require: query.dtype === float16 && !quantizedOut
    when: quantizedCache && mixedModes && keys.dtype === int8
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      query is {query.dtype} and attentionOut is {attentionOut.dtype}, but an int8 cache in modes 0 and 1 needs float16
  - require: keys.dtype === int8 || int4Cache
    when: quantizedCache && keyAntiquantOffsetOptional !== null
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: key is {keys.dtype}, which takes no offsets
    breaks:
      query: 'float16[2, 2, 256]'
      key: ['float8_e4m3fn[2, 16, 256]']
      value: ['float8_e4m3fn[2, 16, 256]']
      inputLayout: BSH
      keyAntiquantScaleOptional: 'float16[256]'
      valueAntiquantScaleOptional: 'float16[256]'
      keyAntiquantOffsetOptional: 'float16[256]'
      valueAntiquantOffsetOptional: 'float16[256]'
  - require: >-
      keyAntiquantOffsetOptional.shape === keyAntiquantScaleOptional.shape
      && valueAntiquantOffsetOptional.shape === valueAntiquantScaleOptional.shape
      && valueAntiquantOffsetOptional.dtype === valueAntiquantScaleOptional.dtype
    when: quantizedCache
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      the offsets are {keyAntiquantOffsetOptional} and {valueAntiquantOffsetOptional}, but must match their scales,
      {keyAntiquantScaleOptional} and {valueAntiquantScaleOptional}
    breaks:
      query: 'bfloat16[2, 1, 2, 128]'
      key: ['int8[2, 16, 1, 128]']
      value: ['int8[2, 16, 1, 128]']
      inputLayout: BSND_BNSD
      numKeyValueHeads: 1
      keyAntiquantScaleOptional: 'bfloat16[128]'
      valueAntiquantScaleOptional: 'bfloat16[128]'
      keyAntiquantOffsetOptional: 'bfloat16[128]'
      valueAntiquantOffsetOptional: 'bfloat16[256]'
  - require: >-
      layout === 'TND' ? keys.dtype !== int8 : usualLayouts.includes(layout) && (Sq > 1 || layout !== 'BNSD_BSND')
    when: quantizedCache
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: inputLayout is {layout}, which a {keys.dtype} cache lacks for {Sq} tokens a sequence
  - require: D === Dv
    when: quantizedCache
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: query and value have heads of size {D} and {Dv}, but with a quantized cache they must be equal
    breaks:
      query: 'float16[2, 2, 1, 192]'
      key: ['int8[2, 2, 16, 192]']
      value: ['int8[2, 2, 16, 128]']
      keyAntiquantScaleOptional: 'float16[1]'
      valueAntiquantScaleOptional: 'float16[1]'
  - require: order === 'BNSD' || packed
    when: quantizedCache && paged && keys.rank === 4
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: key has shape {keys.shape}, but with layout {layout} a quantized paged cache needs 3 or 5 axes
    breaks:
      query: 'float16[2, 2, 2, 16]'
      key: ['int8[2, 2, 512, 16]']
      value: ['int8[2, 2, 512, 16]']
      inputLayout: BSND
      actualSeqLengthsKvOptional: [8]
      blockTableOptional: 'int32[2, 1]'
      blockSize: 512
      keyAntiquantScaleOptional: 'float16[32]'
      valueAntiquantScaleOptional: 'float32[2, 512]'
      valueAntiquantMode: 1
  - require: sparseMode === 0
    when: quantizedCache && Sq === 1
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: sparseMode is {sparseMode}, but one token over a quantized cache takes 0
    breaks:
      query: 'float16[2, 1, 256]'
      key: ['int8[2, 16, 256]']
      value: ['int8[2, 16, 256]']
      inputLayout: BSH
      attenMaskOptional: 'bool[2048, 2048]'
      sparseMode: 3
      keyAntiquantScaleOptional: 'float16[256]'
      valueAntiquantScaleOptional: 'float16[256]'
  - require: >-
      keys.dtype === int8 && query.dtype === bfloat16 && !quantizedOut && Sq <= 16 && keyAntiquantMode <= 1 && !paged
      && !padded && key.length === 1
    when: quantizedCache && Sq > 1 && (keys.dtype === int8 || int4Cache)
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      query has {Sq} tokens a sequence; over an integer cache that needs at most 16, bfloat16, mode 0 or 1, and one int8
      tensor that is neither paged nor padded
    breaks:
      query: 'float16[2, 2, 256]'
      key: ['int8[2, 16, 256]']
      value: ['int8[2, 16, 256]']
      inputLayout: BSH
      keyAntiquantScaleOptional: 'float16[256]'
      valueAntiquantScaleOptional: 'float16[256]'
  - require: keys.dtype === int8 || int4Cache
    when: quantizedCache && hasPrefix
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: key is {keys.dtype}, but with a shared prefix a quantized cache must hold integers
    breaks:
      key: ['float8_e4m3fn[2, 2, 16, 128]']
      value: ['float8_e4m3fn[2, 2, 16, 128]']
      keyAntiquantScaleOptional: 'float16[256]'
      valueAntiquantScaleOptional: 'float16[256]'
      keySharedPrefixOptional: 'float8_e4m3fn[1, 2, 4, 128]'
      valueSharedPrefixOptional: 'float8_e4m3fn[1, 2, 4, 128]'
  - require: '!quantizedOut'
    when: quantizedCache && keys.dtype === float8_e4m3fn && (keyAntiquantMode === 1 || keyAntiquantMode === 4)
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: attentionOut is {attentionOut.dtype}, but a float8_e4m3fn cache with scales by token gives {query.dtype}
  - require: attentionOut.dtype === keys.dtype
    when: quantizedCache && quantizedOut
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: attentionOut is {attentionOut.dtype}, but a quantized result must have the dtype of key, {keys.dtype}
    breaks:
      key: ['int32[2, 2, 16, 16]']
      value: ['int32[2, 2, 16, 16]']
      quantScale2Optional: 'float32[1]'
      keyAntiquantScaleOptional: 'float16[256]'
      valueAntiquantScaleOptional: 'float16[256]'
