# yaml-language-server: $schema=../opdef.schema.json
# The parameters of FusedInferAttentionScore, how it picks a kernel, and what every kernel asks.
format: 1
family: fusedAttentionShapes
extends: [cachedAttention, attentionTotals, attentionMasks]
let:
  usualLayouts: "['BSH', 'BSND', 'BNSD', 'BNSD_BSND']"
  transposingLayouts: "['BSH_BNSD', 'BSND_BNSD', 'NTD', 'NTD_TND']"
  headFirstLayouts: "['BSH_NBSD', 'BSND_NBSD', 'BNSD_NBSD', 'TND_NTD']"
  layouts: "[...usualLayouts, 'TND', ...transposingLayouts, ...headFirstLayouts, 'NSD', 'SH']"
  sparseModes: "on('a2-a3') ? [0, 1, 2, 3, 4, 9] : [0, 1, 2, 3, 4]"
  rows: >-
    packed ? [totalOf(query), N, 1] : [layout.startsWith('B') ? query.shape[0] : 1, N, tokensOf(query), 1]
  latent: hasRope && D === 512
  hasSink: learnableSink !== null
  singleStep: "['BSH', 'BSND', 'BNSD'].includes(layout) && tokensOf(query) === 1 && !hasRope && D === Dv"
  padsQueries: queryPaddingSize !== null && !stepwise && !(quantizedCache && Sq === 1)
  padsKeys: kvPaddingSize !== null && (!singleStep || (kvLengths !== null && !paged && key.length === 1))
  padded: padsQueries || padsKeys

  # The Atlas products have four kernels. One is for plain calls in layout TND,
  prefersPackedKernel: >-
    layout === 'TND' && !hasRope && [0, 3, 4].includes(sparseMode)
    && !(learnableSink !== null && learnableSink.dtype === bfloat16 && D === 64)
    && (N !== Nkv ? innerPrecise === 0 : !(query.dtype === bfloat16 && innerPrecise === 1) && (sparseMode !== 0 || attenMask === null))
  runsPacked: >-
    on('a2-a3') && plain && prefersPackedKernel && !quantizesResult && D <= 256 && D === Dv
    && (!paged || (blockSize % 16 === 0 && blockSize <= 512 && (keys.rank === 3 || (keys.rank === 5 && D !== 64 && D !== 128))))
  # two are older, and serve quantized calls,
  decodes: >-
    on('a2-a3') && (plain ? singleStep && N === Nkv && !paged && D === (hasPrefix ? 80 : 256)
    : packed ? paged : tokensOf(query) === 1 || hasRope || keys.rank === 5)
  prompts: on('a2-a3') && !plain && !decodes
  # and the general one serves the rest.
  general: on('a2-a3') && plain && !decodes
  stepwise: on('a2-a3') && !packed && (singleStep || decodes)
  spansTable: "on('ascend-950') ? quantizedCache : decodes"

  # What the early versions lack.
  learnableSink: 'null'
  keyRope: 'null'
  valueSharedPrefix: 'null'
  actualSharedPrefixLen: 'null'
  keyAntiquantOffset: 'null'
  valueAntiquantScale: 'null'
  valueAntiquantOffset: 'null'
  keyAntiquantMode: '0'
  valueAntiquantMode: '0'
  queryQuantMode: '0'
params:
  queryPaddingSize: { type: tensor, dtypes: int64, note: The padding after queries that are aligned to the right. }
  keyAntiquantScale: { type: tensor, dtypes: floats, note: Dequantizes the keys alone. }
  keyAntiquantOffset: { type: tensor, dtypes: floats, note: The offset that goes with the scale of the keys. }
  valueAntiquantScale: { type: tensor, dtypes: floats, note: Dequantizes the values alone. }
  valueAntiquantOffset: { type: tensor, dtypes: floats, note: The offset that goes with the scale of the values. }
  keySharedPrefix: { type: tensor, note: 'Keys that precede every sequence, with a batch of 1.' }
  valueSharedPrefix: { type: tensor, note: The values of that prefix. }
  actualSharedPrefixLen: { type: ints, note: 'The length in use of the prefix, as one item.' }
  queryRope:
    type: tensor
    dtypes: [attentionHalves, int8]
    note: The rotary part of each query head, of size 64, for latent attention.
  keyRope: { type: tensor, dtypes: [attentionHalves, int8, int4], note: The rotary part of each key head. }
  keyRopeAntiquantScale: { type: tensor, note: Reserved. Leave it out. }
  dequantScaleQuery: { type: tensor, dtypes: float32, note: Dequantizes the query. }
  learnableSink:
    type: tensor
    dtypes: attentionHalves
    note: One more score for each head, which takes a share of the softmax and has no value.
  inputLayout:
    type: string
    values: [BSH, BSND, BNSD, TND, NTD, BNSD_BSND, BSH_BNSD, BSND_BNSD, BSH_NBSD, BSND_NBSD, BNSD_NBSD, TND_NTD, NTD_TND]
  sparseMode:
    type: int64
    values: { defaultMask: 0, allMask: 1, leftUpCausal: 2, rightDownCausal: 3, band: 4, tree: 9 }
  antiquantMode:
    type: int64
    default: perChannel
    values: { perChannel: 0, perToken: 1 }
    note: What antiquantScale varies by. One value for all counts as perChannel.
  softmaxLseFlag: { type: bool, default: false, note: Whether to produce softmaxLse. }
  softmaxLse:
    type: tensor
    direction: out
    optional: true
    when: softmaxLseFlag
    dtypes: float32
    defaultShape: rows
    contiguous: true
    note: The log of the sum of exponentials of each row of scores.
rules:
  # Tiling divides by numKeyValueHeads here before it has taken 0 for numHeads.
  - require: numKeyValueHeads !== 0
    when: paged && !query.empty && key.some((part) => part.rank === 3) && prefersPackedKernel && !quantizesResult
    products: a2-a3
    status: 561002
    guard: true
    message: numKeyValueHeads must be given, and not 0, for a paged cache of three axes with inputLayout TND
  - require: attentionOut.shape === result
    status: 561002
    message: attentionOut has shape {attentionOut.shape}, but layout {layout} gives {result}
  - require: softmaxLse !== null && softmaxLse.shape === rows
    when: softmaxLseFlag && !decodes
    status: 561002
    message: with softmaxLseFlag, softmaxLse must have shape {rows}
  - require: key.length === 1
    when: packed || (paged && !decodes)
    status: 561002
    message: key has {key.length} tensors, but a paged cache or a packed layout takes one
  - require: learnableSink.shape === [N]
    when: plain && !decodes
    status: 561002
    message: '{name(learnableSink)} has shape {learnableSink.shape}, but needs a value for each of the {N} heads'
  - require: "learnableSink.dtype === (runsPacked || on('ascend-950') ? query.dtype : bfloat16)"
    when: plain && !decodes
    status: 561002
    message: >-
      {name(learnableSink)} is {learnableSink.dtype}, but this call needs {runsPacked || on('ascend-950') ? query.dtype
      : bfloat16}
  - require: innerPrecise === 0
    when: hasSink && (runsPacked || on('ascend-950'))
    status: 561002
    message: innerPrecise is {innerPrecise}, but must be 0 with {name(learnableSink)}
  - require: attenMask === null
    when: runsPacked && sparseMode === 0
    products: a2-a3
    status: 561002
    message: in layout TND {name(attenMask)} needs sparseMode 3 or 4, but that is {sparseMode}
  - require: '[64, 128, 192].includes(D)'
    when: >-
      runsPacked && (hasSink || sparseMode === 4 || (N === Nkv && (attenMask !== null || paged
      || query.dtype !== float16 || innerPrecise !== 1)))
    products: a2-a3
    since: 8.5.0
    before: 9.0.0
    status: 561002
    message: heads have size {D}, but for this call in layout TND this release takes 64, 128 or 192
  - accept: runsPacked
  # With this innerPrecise, an int8 cache goes to a kernel that checks nothing.
  - accept: decodes && paged && innerPrecise === 2 && keys.dtype === int8 && queryLengths !== null
  - require: layout !== 'SH' && (layout !== 'NSD' || on('a2-a3'))
    since: 9.1.0
    status: 561002
    message: inputLayout is {layout}, which this release and product lack
  - accept: layout === 'SH' || layout === 'NSD'
