# yaml-language-server: $schema=../opdef.schema.json
# FusedInferAttentionScore, with what each kernel of the Atlas products asks for itself.
format: 1
family: fusedAttention
extends: [fusedAttentionShapes, attentionInputs, fusedAttentionParts, attentionDecoding, attentionPrompting]
let:
  tiledInt8: decodes && keys.rank === 5 && !hasRope
  # The kernel for prompts dequantizes an int8 cache ahead of a float16 query, by scales in the order of the layout.
  dequantizesPrompt: prompts && query.dtype === float16 && keys.dtype === int8
  promptScaleShape(count): "order === 'BSH' ? [count, Nkv * D] : order === 'BSND' ? [count, Nkv, D] : [count, Nkv, 1, D]"
  promptJointShapes: 'paged ? [[2]] : [[2], promptScaleShape(2)]'
  treeSize: 'packed && queryLengths !== null ? sum(stepsOf(queryLengths).map((length) => length * length)) : Sq'
rules:
  - require: '[64, 128, 192].includes(D)'
    when: general && layout === 'TND' && !hasRope
    products: a2-a3
    since: 8.5.0
    status: 561002
    message: >-
      heads have size {D}, but layout TND takes 64, 128 or 192; other sizes up to 256 need innerPrecise 0 and sparseMode
      0, 3 or 4
  - { use: 'between(innerPrecise, 0, 3)', when: general, products: a2-a3, since: 9.0.0, status: 561002 }
  - require: antiquantMode === 0 && keyAntiquantMode === 0 && valueAntiquantMode === 0 && queryQuantMode === 0
    when: general
    products: a2-a3
    since: 9.0.0
    status: 561002
    message: query, key and value are {query.dtype}, so the modes of their scales must be 0
  - require: D === Dv || (D === 192 && Dv === 128 && !hasRope)
    when: general
    products: a2-a3
    since: 9.0.0
    status: 561002
    message: query and value have heads of size {D} and {Dv}, but they must be equal, or 192 and 128
  - require: latent
    when: general && headFirstLayouts.includes(layout)
    products: a2-a3
    since: 9.0.0
    status: 561002
    message: inputLayout is {layout}, which only latent attention with heads of size 512 has
  - require: 'D % (quantizedOut ? 32 : 16) === 0'
    when: general && !singleStep
    products: a2-a3
    since: 9.0.0
    status: 561002
    message: heads have size {D}, but must be a multiple of 16, or of 32 for an int8 result
    breaks: { query: 'bfloat16[2, 2, 2, 8]', key: ['bfloat16[2, 2, 16, 8]'], value: ['bfloat16[2, 2, 16, 8]'] }
  - require: Dv === 64 || Dv === 128
    when: general && !latent && (transposingLayouts.includes(layout) || keys.rank === 5)
    products: a2-a3
    since: 9.0.0
    status: 561002
    message: value has heads of size {Dv}, but must have 64 or 128 with layout {layout} and a key of {keys.rank} axes
    breaks:
      query: 'bfloat16[2, 1, 2, 512]'
      key: ['bfloat16[2, 16, 2, 512]']
      value: ['bfloat16[2, 16, 2, 512]']
      inputLayout: BSND_BNSD
  - require: usualLayouts.includes(layout) && !hasRope && D === Dv
    when: general && (hasBias || hasPrefix || padded || quantizedOut || key.length > 1)
    products: a2-a3
    since: 9.0.0
    status: 561002
    message: >-
      a position bias, a shared prefix, padding, an int8 result or a list of keys needs a layout of {usualLayouts},
      equal head sizes and no rotary parts
  - require: >-
      (attenMask.shape[0] === B || (attenMask.rank > 2 && attenMask.shape[0] === 1)) && attenMask.rank >= 2
      && attenMask.rank <= 4
    when: general && hasMask && singleStep
    products: a2-a3
    since: 9.0.0
    status: 561002
    message: >-
      {name(attenMask)} has shape {attenMask.shape}, but a query of one token ignores sparseMode and takes [B, Skv] or
      [B or 1, 1, Skv], with B {B}
  - require: attenMask.shape[-1] >= Skv && (attenMask.rank < 4 || attenMask.shape[1] === 1)
    when: general && hasMask && (singleStep || sparseMode <= 1)
    products: a2-a3
    since: 9.0.0
    status: 561002
    message: >-
      {name(attenMask)} has shape {attenMask.shape}, but needs a column for each of {Skv} keys, and is shared by all
      heads
  - require: usualLayouts.includes(layout) && !hasRope && D === Dv
    when: general && takesWholeMask && attenMask.rank === 2
    products: a2-a3
    since: 9.0.0
    status: 561002
    message: >-
      {name(attenMask)} has shape {attenMask.shape}, but with sparseMode {sparseMode} this call needs [B or 1, Sq, Skv]
  - require: sparseMode !== 9
    when: general && !singleStep
    products: a2-a3
    since: 9.0.0
    before: 9.1.0
    status: 561002
    message: sparseMode is {sparseMode}, which came with 9.1.0
  - require: 'Sq > 1 ? blockSize % 128 === 0 : blockSize <= 512'
    when: general && paged && !hasRope && D === Dv && D !== 64 && D !== 128
    products: a2-a3
    since: 9.0.0
    before: 9.1.0
    status: 561002
    message: >-
      blockSize is {blockSize}, but with heads of size {D} this release takes a multiple of 128 for a prompt, and at
      most 512 for one token
    breaks:
      query: 'float16[2, 2, 2, 32]'
      key: ['float16[2, 16, 64]']
      value: ['float16[2, 16, 64]']
      actualSeqLengthsKv: [16]
      blockTable: 'int32[2, 1]'
      blockSize: 16
  - require: hasRope
    when: general && sparseMode === 9 && !singleStep
    products: a2-a3
    since: 9.1.0
    status: 561002
    message: sparseMode is {sparseMode}, which needs rotary parts
  - require: >-
      attenMask.rank === 1 ? attenMask.numel >= treeSize : attenMask.rank === 3 && attenMask.shape[0] === B
      && min(attenMask.shape[1], attenMask.shape[2]) >= treeSize
    when: general && sparseMode === 9 && hasRope
    products: a2-a3
    since: 9.1.0
    status: 561002
    message: '{name(attenMask)} has shape {attenMask.shape}, but sparseMode 9 takes {packed ? [treeSize] : [B, Sq, Sq]}'
  - require: preTokens >= 0 && nextTokens >= 0
    when: general && quantizedOut && sparseMode === 4 && !singleStep
    products: a2-a3
    since: 9.0.0
    status: 561002
    message: preTokens is {preTokens} and nextTokens is {nextTokens}, but with an int8 result neither may be negative
    breaks:
      query: 'float16[2, 2, 2, 512]'
      key: ['float16[2, 128, 512]']
      value: ['float16[2, 128, 512]']
      numKeyValueHeads: 1
      actualSeqLengthsKv: [16]
      blockTable: 'int32[2, 1]'
      blockSize: 128
      attenMask: 'bool[2048, 2048]'
      sparseMode: 4
      preTokens: -40
      quantScale2: 'float32[1]'
  - require: "!transposingLayouts.includes(layout) && layout !== 'BNSD_BSND'"
    when: decodes
    products: a2-a3
    status: 561002
    message: inputLayout is {layout}, which a quantized decoding step lacks
  - require: latent
    when: decodes && quantizedQuery
    products: a2-a3
    status: 561002
    message: query is {query.dtype}, which in a decoding step needs latent attention with heads of size 512
    breaks:
      query: 'int8[2, 1, 1024]'
      key: ['int8[2, 16, 512]']
      value: ['int8[2, 16, 512]']
      inputLayout: BSH
      numKeyValueHeads: 1
  - require: D % 64 === 0 && !quantizedOut && kvPaddingSize === null
    when: decodes && (keys.dtype === int4 || keys.dtype === int32)
    products: a2-a3
    status: 561002
    message: >-
      an int4 cache needs heads whose size is a multiple of 64 (here {D}), and goes with neither padding nor an int8
      result
    id: decodeInt4
  - require: query.dtype === bfloat16 && keys.dtype === int8 && !quantizedOut && D === 128 && innerPrecise === 1
    when: tiledInt8
    products: a2-a3
    since: 9.0.0
    status: 561002
    message: >-
      a tiled int8 cache needs a bfloat16 query and result, heads of size 128 and innerPrecise 1, but query is
      {query.dtype}, the size {D} and innerPrecise {innerPrecise}
    breaks:
      query: 'float16[2, 2, 2, 64]'
      key: ['int8[2, 2, 2, 32, 32]']
      value: ['int8[2, 2, 2, 32, 32]']
      actualSeqLengthsKv: [16]
      blockTable: 'int32[3, 1]'
      blockSize: 32
      antiquantScale: 'float16[2]'
  - require: blockSize === 128 || blockSize === 512
    when: tiledInt8
    products: a2-a3
    since: 9.0.0
    status: 561002
    message: blockSize is {blockSize}, but a tiled int8 cache takes 128 or 512
    id: tiledBlockSize
  - require: 'sparseMode === 3 ? hasMask && (Sq > 1 || packed) : sparseMode === 0 && Sq === 1 && attenMask === null'
    when: tiledInt8
    products: a2-a3
    since: 9.0.0
    status: 561002
    message: >-
      sparseMode is {sparseMode} for {Sq} tokens, but a tiled int8 cache takes 0 without a mask for one token, and 3
      with a mask for more
    id: tiledMask
  - require: usualLayouts.includes(layout)
    when: prompts
    products: a2-a3
    status: 561002
    message: inputLayout is {layout}, but a quantized prompt takes one of {usualLayouts}
    breaks:
      query: 'float16[2, 2, 2, 128]'
      key: ['int8[2, 2, 16, 128]']
      value: ['int8[2, 2, 16, 64]']
      inputLayout: BNSD_NBSD
  - require: D === Dv && D % 32 === 0
    when: prompts
    products: a2-a3
    status: 561002
    message: query and value have heads of size {D} and {Dv}, but a quantized prompt needs the same multiple of 32
    breaks: { query: 'float16[2, 17, 16]', key: ['int8[2, 16, 16]'], value: ['int8[2, 16, 16]'], inputLayout: BSH }
  - require: '!quantizedQuery && blockSize % 128 === 0 && blockSize <= 512'
    when: prompts && paged
    products: a2-a3
    status: 561002
    message: >-
      query is {query.dtype} and blockSize is {blockSize}, but a prompt over a paged int8 cache needs a 16-bit query and
      128, 256, 384 or 512
    breaks:
      query: 'float16[2, 2, 2, 256]'
      key: ['int8[2, 16, 512]']
      value: ['int8[2, 16, 512]']
      actualSeqLengthsKv: [16]
      blockTable: 'int32[2, 1]'
      blockSize: 16
  - require: keyAntiquantScale !== null || (query.dtype === float16 && antiquantScale !== null)
    when: prompts && quantizedCache
    products: a2-a3
    status: 561002
    message: key is {keys.dtype} and query is {query.dtype}, which needs scales for the keys and for the values
  - require: Sq <= 16 && keys.dtype === int8 && keyAntiquantMode === valueAntiquantMode && keyAntiquantMode <= 1
    when: prompts && checksScales
    products: a2-a3
    status: 561002
    message: >-
      with separate scales a prompt takes at most 16 tokens (here {Sq}), an int8 cache, and both modes 0 or both 1
  - require: promptJointShapes.includes(antiquantScale.shape)
    when: dequantizesPrompt && usesJointScale
    products: a2-a3
    since: 8.5.0
    id: promptJointScale
    status: 561002
    message: '{name(antiquantScale)} has shape {antiquantScale.shape}, but this prompt takes one of {promptJointShapes}'
  - require: 'antiquantScale.rank === 1 ? antiquantOffset.shape[0] === 2 : antiquantOffset.shape === antiquantScale.shape'
    when: dequantizesPrompt && usesJointScale
    products: a2-a3
    since: 8.5.0
    id: promptJointOffset
    status: 561002
    message: >-
      {name(antiquantOffset)} has shape {antiquantOffset.shape}, but {name(antiquantScale)} has {antiquantScale.shape}
  - require: >-
      paged && keyAntiquantMode === 0 && valueAntiquantMode === 0 && keyAntiquantScale.shape === promptScaleShape(1)
      && valueAntiquantScale.shape === promptScaleShape(1)
    when: dequantizesPrompt && usesOwnScales && Sq > 16 && antiquantScale === null
    products: a2-a3
    since: 8.5.0
    id: longPromptScales
    status: 561002
    message: >-
      with separate scales, a prompt of more than 16 tokens (here {Sq}) needs a paged cache, both modes 0 and scales of
      shape {promptScaleShape(1)}
breaks:
  tableColumns:
    key: ['int8[2, 16, 256]']
    value: ['int8[2, 16, 256]']
    actualSeqLengthsKv: [144]
    blockTable: 'int32[2, 1]'
    blockSize: 16
  biasRows: { query: 'float16[2, 2, 2, 128]', pseShift: 'float16[1, 2, 1, 16]' }
  decodeTokens:
    query: 'float16[2, 2, 17, 128]'
    key: ['int8[2, 2, 4, 32, 32]']
    value: ['int8[2, 2, 4, 32, 32]']
    actualSeqLengthsKv: [16]
    blockTable: 'int32[2, 1]'
    blockSize: 32
  decodeUnusedScale:
    query: 'int8[2, 1, 2, 64]'
    key: ['int8[2, 16, 1, 64]']
    value: ['int8[2, 16, 1, 64]']
    inputLayout: BSND
    numKeyValueHeads: 1
    antiquantScale: 'bfloat16[2]'
  promptHeads:
    query: 'int8[2, 65, 17, 256]'
    key: ['int8[2, 1, 16, 256]']
    value: ['int8[2, 1, 16, 256]']
    numHeads: 65
    numKeyValueHeads: 1
  promptProductScales: { query: 'int8[2, 2, 2, 16]', key: ['int8[2, 2, 16, 16]'], value: ['int8[2, 2, 16, 16]'] }
  promptUnusedScales:
    query: 'float16[2, 2, 2, 128]'
    key: ['int8[2, 2, 16, 128]']
    value: ['int8[2, 2, 16, 128]']
    quantScale2: 'float32[1]'
    deqScale1: 'float32[1]'
  promptResultScale:
    query: 'int8[2, 2, 2, 128]'
    key: ['int8[2, 2, 16, 128]']
    value: ['int8[2, 2, 16, 128]']
    deqScale2: 'float32[1]'
    quantScale1: 'float32[1]'
    deqScale1: 'float32[1]'
    quantOffset2: 'float32[1]'
  promptLookAhead:
    query: 'float16[2, 2, 2, 128]'
    key: ['int8[2, 2, 16, 128]']
    value: ['int8[2, 2, 16, 128]']
    attenMask: 'bool[2, 16]'
    nextTokens: -20
  promptLookBack:
    query: 'bfloat16[2, 2, 17, 128]'
    key: ['int8[2, 2, 16, 128]']
    value: ['int8[2, 2, 16, 128]']
    attenMask: 'bool[17, 16]'
    preTokens: -20
  promptJointScale:
    query: 'float16[2, 2, 2, 128]'
    key: ['int8[2, 2, 16, 128]']
    value: ['int8[2, 2, 16, 128]']
    antiquantScale: 'float16[3]'
  promptJointOffset:
    query: 'float16[2, 2, 2, 128]'
    key: ['int8[2, 2, 16, 128]']
    value: ['int8[2, 2, 16, 128]']
    antiquantScale: 'float16[2]'
    antiquantOffset: 'float16[3]'
