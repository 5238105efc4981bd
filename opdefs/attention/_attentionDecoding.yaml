# yaml-language-server: $schema=../opdef.schema.json
# The decoding kernel of the Atlas products, which IncreFlashAttention runs, and FusedInferAttentionScore at times.
format: 1
family: attentionDecoding
let:
  antiquantMode: '0'
  perChannelShapes(count): '[[count], [count, Nkv * D], [count, Nkv, D], [count, Nkv, 1, D], [count, 1, Nkv, D]]'
  jointScaleShapes: 'antiquantMode === 1 ? [[2, B, max(Skv, antiquantScale.shape[-1])]] : perChannelShapes(2)'
  usesJointScale: quantizedCache && keyAntiquantScale === null
rules:
  - require: Dv === D
    when: decodes && checksCache
    status: 561002
    message: value has heads of size {Dv}, but in a decoding step they must match query's, {D}
    breaks: { key: ['int8[2, 2, 16, 128]'], value: ['int8[2, 2, 16, 64]'] }
  - require: 'Sq <= (hasRope ? 32 : 16)'
    when: decodes
    status: 561002
    message: 'query has {Sq} tokens a sequence, but a decoding step takes at most {hasRope ? 32 : 16}'
    id: decodeTokens
  - require: innerPrecise === 0 || innerPrecise === 1
    when: decodes
    status: 561002
    message: innerPrecise is {innerPrecise}, but a decoding step takes 0 or 1
  - require: N / Nkv <= 64 && Nkv <= 256
    when: decodes && !hasRope
    status: 561002
    message: >-
      there are {N} query heads and {Nkv} key heads, but a decoding step takes at most 256 key heads, each for at most
      64
  - require: blockSize <= 512 && (keys.dtype !== int8 || blockSize % 32 === 0)
    when: decodes && paged
    status: 561002
    message: blockSize is {blockSize}, but in a decoding step must be at most 512, and for int8 a multiple of 32
  - require: order === 'BNSD' || packed
    when: decodes && paged && keys.rank === 4
    status: 561002
    message: key has shape {keys.shape}, but with layout {layout} a paged cache must be [blocks, blockSize, H]
  - require: deqScale1 === null && quantScale1 === null && deqScale2 === null
    when: decodes
    status: 561002
    message: a decoding step takes none of {name(deqScale1)}, {name(quantScale1)} and {name(deqScale2)}
  - require: quantizedOut
    when: decodes && (quantScale2 !== null || quantOffset2 !== null)
    status: 561002
    message: attentionOut is {attentionOut.dtype}, but must be int8 with {name(quantScale2)} or {name(quantOffset2)}
  - require: antiquantScale === null && antiquantOffset === null
    when: decodes && !quantizedCache
    status: 561002
    message: key is {keys.dtype} like query, so {name(antiquantScale)} and {name(antiquantOffset)} must be left out
    id: decodeUnusedScale
  - require: antiquantScale !== null
    when: decodes && usesJointScale
    status: 561002
    message: key is {keys.dtype} and query is {query.dtype}, which needs a scale for the keys and values
  - require: jointScaleShapes.includes(antiquantScale.shape)
    when: decodes && usesJointScale
    status: 561002
    message: '{name(antiquantScale)} has shape {antiquantScale.shape}, but must have one of {jointScaleShapes}'
  - require: 'antiquantScale.dtype === (antiquantMode === 1 ? float32 : query.dtype)'
    when: decodes && usesJointScale && antiquantMode <= 1
    status: 561002
    message: >-
      {name(antiquantScale)} is {antiquantScale.dtype}, but must be {antiquantMode === 1 ? float32 : query.dtype}
  - require: antiquantOffset.dtype === antiquantScale.dtype && antiquantOffset.rank === antiquantScale.rank
    when: decodes && usesJointScale
    status: 561002
    message: >-
      {name(antiquantOffset)} is {antiquantOffset.dtype} {antiquantOffset.shape}, but {name(antiquantScale)} is
      {antiquantScale.dtype} {antiquantScale.shape}
