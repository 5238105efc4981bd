# yaml-language-server: $schema=../opdef.schema.json
# FusedInferAttentionScore on Ascend 950, where the query is quantized too.
format: 1
family: fusedAttentionQuery950
let:
  scaleModes: '[queryQuantMode, keyAntiquantMode, valueAntiquantMode]'
  microscaled: quantizedQuery && scaleModes === [6, 6, 8]
  perTensor: quantizedQuery && !microscaled && !latent
  groupsOf(size): ceilDiv(size, 64)
  queryGroupShapes: '[[query.shape[0], N, groupsOf(D), 2], [Nkv, query.shape[0], N / Nkv, groupsOf(D), 2]]'
  keyGroupShape: >-
    !paged ? [keys.shape[0], Nkv, groupsOf(D), 2]
    : keys.rank === 4 ? [keys.shape[0], Nkv, blockSize, groupsOf(D), 2]
    : [keys.shape[0], Nkv, blockSize / 16, groupsOf(D), 16, 2]
  valueGroupShape: >-
    !paged ? [kvLengths === null ? 0 : sum(stepsOf(kvLengths).map((length) => groupsOf(length))), Nkv, Dv, 2]
    : keys.rank === 4 ? [keys.shape[0], Nkv, groupsOf(blockSize), Dv, 2]
    : [keys.shape[0], Nkv, Dv / 16, groupsOf(blockSize), 16, 2]
rules:
  - require: attentionOut.dtype === bfloat16 || (attentionOut.dtype === float16 && microscaled && !hasRope)
    when: quantizedQuery
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: attentionOut is {attentionOut.dtype}, but this call with a {query.dtype} query gives bfloat16
    breaks:
      query: 'int8[2, 2, 1, 128]'
      key: ['int8[2, 2, 16, 128]']
      value: ['int8[2, 2, 16, 128]']
      quantScale2Optional: 'float32[1]'
  - require: >-
      antiquantScaleOptional === null && antiquantOffsetOptional === null && keyAntiquantOffsetOptional === null
      && valueAntiquantOffsetOptional === null && keyRopeAntiquantScaleOptional === null
    when: quantizedQuery
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: query is {query.dtype}, which takes no offsets, no joint scale and no scale for the rotary part
    breaks:
      query: 'int8[2, 2, 1, 128]'
      key: ['int8[2, 2, 16, 128]']
      value: ['int8[2, 2, 16, 128]']
      antiquantOffsetOptional: 'float32[1]'
  - require: N <= 256 && N / Nkv <= 64
    when: quantizedQuery && !latent
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      there are {N} query heads and {Nkv} key heads, but a quantized query takes at most 256, and 64 for each key head
    breaks:
      query: 'int8[2, 65, 2, 128]'
      key: ['int8[2, 1, 16, 128]']
      value: ['int8[2, 1, 16, 128]']
      numHeads: 65
      numKeyValueHeads: 1
  - require: 'sparseMode === (hasMask ? 3 : 0)'
    when: quantizedQuery && !perTensor
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: sparseMode is {sparseMode}, but this call takes 3 with a mask and 0 without
    breaks:
      query: 'float8_e4m3fn[2, 2, 2, 128]'
      key: ['float8_e4m3fn[2, 2, 16, 128]']
      value: ['float8_e4m3fn[2, 2, 16, 128]']
      attenMaskOptional: 'bool[2, 2, 16]'
      keyAntiquantMode: 6
      queryQuantMode: 6
      valueAntiquantMode: 8
      keyAntiquantScaleOptional: 'float8_e8m0[32, 2, 2, 2]'
      valueAntiquantScaleOptional: 'float8_e8m0[2, 2, 128, 2]'
  - require: Sq <= 16 && (packed || queryLengths === null) && (!paged || blockSize === 128)
    when: quantizedQuery && latent
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      a quantized latent query takes at most 16 tokens (here {Sq}), blocks of 128 (here {blockSize}), and
      actualSeqLengthsOptional only in a packed layout
    breaks:
      query: 'float8_e4m3fn[2, 2, 17, 512]'
      key: ['float8_e4m3fn[2, 1, 16, 512]']
      value: ['float8_e4m3fn[2, 1, 16, 512]']
      numKeyValueHeads: 1
      queryRopeOptional: 'bfloat16[2, 2, 17, 64]'
      keyRopeOptional: 'bfloat16[2, 1, 16, 64]'
      dequantScaleQueryOptional: 'float32[2, 2, 17]'
      valueAntiquantScaleOptional: 'float32[1]'
      keyAntiquantScaleOptional: 'float32[1]'
      queryQuantMode: 3
  - require: query.dtype === int8 && scaleModes === [0, 0, 0]
    when: quantizedQuery && perTensor
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      query is {query.dtype} with scale modes {scaleModes}, but outside latent attention int8 takes [0, 0, 0] and
      float8_e4m3fn takes [6, 6, 8]
    breaks:
      query: 'int8[2, 2, 2, 128]'
      key: ['int8[2, 2, 16, 128]']
      value: ['int8[2, 2, 16, 128]']
      keyAntiquantMode: 3
  - require: >-
      deqScale1Optional !== null && quantScale1Optional !== null && deqScale2Optional !== null
      && [deqScale1Optional, quantScale1Optional, deqScale2Optional].every((scale) => scale.shape === [1])
      && keyAntiquantScaleOptional === null && dequantScaleQueryOptional === null
    when: quantizedQuery && perTensor
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      query is {query.dtype}, which takes deqScale1Optional, quantScale1Optional and deqScale2Optional of shape [1], and
      no other scales
    breaks: { query: 'int8[2, 2, 1, 128]', key: ['int8[2, 2, 16, 128]'], value: ['int8[2, 2, 16, 128]'] }
  - require: usualLayouts.includes(layout) && Sq > 1 && D === Dv && !paged && !hasRope
    when: quantizedQuery && perTensor
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      an int8 query needs a layout of {usualLayouts}, several tokens (here {Sq}) and equal head sizes, without a paged
      cache or rotary parts
    breaks:
      query: 'int8[2, 1, 256]'
      key: ['int8[2, 16, 256]']
      value: ['int8[2, 16, 256]']
      inputLayout: BSH
      deqScale2Optional: 'float32[1]'
      quantScale1Optional: 'float32[1]'
      deqScale1Optional: 'float32[1]'
  - require: >-
      query.dtype === float8_e4m3fn && layout === 'TND' && (D === 64 || D === 128) && D === Dv && innerPrecise <= 1
    when: microscaled
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      scales by group need float8_e4m3fn, layout TND, heads of size 64 or 128 and innerPrecise 0 or 1, but have
      {query.dtype}, {layout}, {D} and {innerPrecise}
    breaks:
      query: 'float8_e4m3fn[2, 1, 64]'
      key: ['float8_e4m3fn[2, 16, 64]']
      value: ['float8_e4m3fn[2, 16, 64]']
      inputLayout: BSH
      keyAntiquantMode: 6
      queryQuantMode: 6
      valueAntiquantMode: 8
      keyAntiquantScaleOptional: 'float8_e8m0[32, 2, 1, 2]'
      valueAntiquantScaleOptional: 'float8_e8m0[2, 2, 32, 2]'
  - require: keys.rank > 3 && (blockSize === 512 || blockSize === 1024)
    when: microscaled && paged
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      key has shape {keys.shape}, but scales by group need a paged cache of 4 or 5 axes with blocks of 512 or 1024
    breaks:
      query: 'float8_e4m3fn[34, 2, 128]'
      key: ['float8_e4m3fn[2, 32, 256]']
      value: ['float8_e4m3fn[2, 32, 256]']
      inputLayout: TND
      actualSeqLengthsOptional: [17, 34]
      actualSeqLengthsKvOptional: [16, 16]
      blockTableOptional: 'int32[2, 1]'
      blockSize: 32
      keyAntiquantMode: 6
      queryQuantMode: 6
      valueAntiquantMode: 8
      keyAntiquantScaleOptional: 'float8_e8m0[64, 2, 2, 2]'
      valueAntiquantScaleOptional: 'float8_e8m0[2, 2, 128, 2]'
  - require: >-
      dequantScaleQueryOptional !== null && keyAntiquantScaleOptional !== null && valueAntiquantScaleOptional !== null
      && [dequantScaleQueryOptional, keyAntiquantScaleOptional, valueAntiquantScaleOptional].every((scale) => scale.dtype === float8_e8m0)
    when: microscaled
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: scale modes {scaleModes} need a float8_e8m0 scale for each of query, key and value
    breaks:
      query: 'float8_e4m3fn[2, 2, 128]'
      key: ['float8_e4m3fn[32, 2, 128]']
      value: ['float8_e4m3fn[32, 2, 128]']
      inputLayout: TND
      actualSeqLengthsOptional: [1, 2]
      actualSeqLengthsKvOptional: [16, 32]
      keyAntiquantMode: 6
      queryQuantMode: 6
      valueAntiquantMode: 8
      keyAntiquantScaleOptional: 'float8_e8m0[32, 2, 2, 2]'
      valueAntiquantScaleOptional: 'float8_e8m0[2, 2, 128, 2]'
  - require: queryGroupShapes.includes(dequantScaleQueryOptional.shape)
    when: microscaled
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      dequantScaleQueryOptional has shape {dequantScaleQueryOptional.shape}, but must have one of {queryGroupShapes}
    breaks:
      query: 'float8_e4m3fn[34, 2, 128]'
      key: ['float8_e4m3fn[32, 2, 128]']
      value: ['float8_e4m3fn[32, 2, 128]']
      inputLayout: TND
      actualSeqLengthsOptional: [17, 34]
      actualSeqLengthsKvOptional: [16, 32]
      keyAntiquantMode: 6
      queryQuantMode: 6
      valueAntiquantMode: 8
      dequantScaleQueryOptional: 'float8_e8m0[1, 34, 2, 2, 2]'
      keyAntiquantScaleOptional: 'float8_e8m0[32, 2, 2, 2]'
      valueAntiquantScaleOptional: 'float8_e8m0[2, 2, 128, 2]'
  - require: keyAntiquantScaleOptional.shape === keyGroupShape
    when: microscaled
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: keyAntiquantScaleOptional has shape {keyAntiquantScaleOptional.shape}, but must have {keyGroupShape}
    breaks:
      query: 'float8_e4m3fn[4, 2, 128]'
      key: ['float8_e4m3fn[32, 2, 128]']
      value: ['float8_e4m3fn[32, 2, 128]']
      inputLayout: TND
      actualSeqLengthsOptional: [2, 4]
      actualSeqLengthsKvOptional: [16, 32]
      keyAntiquantMode: 6
      queryQuantMode: 6
      valueAntiquantMode: 8
      dequantScaleQueryOptional: 'float8_e8m0[4, 2, 2, 2]'
      keyAntiquantScaleOptional: 'float8_e8m0[32, 2, 3, 2]'
      valueAntiquantScaleOptional: 'float8_e8m0[2, 2, 128, 2]'
  - require: valueAntiquantScaleOptional.shape === valueGroupShape
    when: microscaled
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: valueAntiquantScaleOptional has shape {valueAntiquantScaleOptional.shape}, but must have {valueGroupShape}
    breaks:
      query: 'float8_e4m3fn[4, 2, 128]'
      key: ['float8_e4m3fn[32, 1, 128]']
      value: ['float8_e4m3fn[32, 1, 128]']
      inputLayout: TND
      numKeyValueHeads: 1
      actualSeqLengthsOptional: [2, 4]
      actualSeqLengthsKvOptional: [16, 32]
      keyAntiquantMode: 6
      queryQuantMode: 6
      valueAntiquantMode: 8
      dequantScaleQueryOptional: 'float8_e8m0[4, 2, 2, 2]'
      keyAntiquantScaleOptional: 'float8_e8m0[32, 1, 2, 2]'
      valueAntiquantScaleOptional: 'float8_e8m0[2, 2, 128, 2]'
