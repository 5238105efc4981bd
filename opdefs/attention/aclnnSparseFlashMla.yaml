# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseFlashMla
summary: Computes multi-head latent attention over a sliding window of keys and, if given, compressed keys.
releases: [9.1.0]
products: from-a2
extends: sparseMla
let:
  paged: layoutKvOptional === 'PA_BBND'
  compressed: cmpKvOptional !== null
  fixedRatio: 'cmpKvOptional === null ? 1 : cmpSparseIndicesOptional === null ? 128 : 4'
  statistics: 'q.rank === 3 ? [1, q.shape[0], q.shape[1]] : [q.shape[0], 1, q.shape[1], q.shape[2]]'
  blockStep: "on('ascend-950') ? 1 : 16"
  blocksFit(cache): cache.shape[1] > 0 && cache.shape[1] <= 1024 && cache.shape[1] % blockStep === 0
params:
  q:
    type: tensor
    formats: public
    dtypes: attentionHalves
    sizes: { by: layoutQOptional, BSND: [B, Sq, N, 512], TND: [Tq, N, 512] }
  oriKvOptional:
    type: tensor
    optional: true
    dtype: q.dtype
    sizes: { by: layoutKvOptional, TND: [_, 1, 512], else: [_, _, 1, 512] }
  cmpKvOptional:
    type: tensor
    optional: true
    dtype: q.dtype
    sizes: { by: layoutKvOptional, TND: [_, 1, 512], else: [_, _, 1, 512] }
  oriSparseIndicesOptional: { type: tensor, optional: true }
  cmpSparseIndicesOptional:
    type: tensor
    optional: true
    sizes: { by: layoutQOptional, BSND: [_, Sq, 1, K], TND: [Tq, 1, K] }
  oriBlockTableOptional:
    type: tensor
    optional: true
    dtypes: int32
    sizes: [_, _]
    note: The blocks of oriKvOptional that hold each sequence.
  cmpBlockTableOptional:
    type: tensor
    optional: true
    dtypes: int32
    note: The blocks of cmpKvOptional that hold each sequence.
  cuSeqlensQOptional: { type: tensor, optional: true, sizes: [B + 1] }
  cuSeqlensOriKvOptional: { type: tensor, optional: true, sizes: [B + 1] }
  cuSeqlensCmpKvOptional: { type: tensor, optional: true, sizes: [B + 1] }
  sequsedQOptional: { type: tensor, optional: true }
  sequsedOriKvOptional: { type: tensor, optional: true, sizes: { by: layoutKvOptional, PA_BBND: [B], else: any } }
  sequsedCmpKvOptional: { type: tensor, optional: true, sizes: [B] }
  cmpResidualKvOptional: { type: tensor, optional: true, sizes: [B] }
  oriTopkLengthOptional: { type: tensor, optional: true }
  cmpTopkLengthOptional: { type: tensor, optional: true }
  sinksOptional: { type: tensor, optional: true, sizes: [N] }
  metadataOptional:
    type: tensor
    optional: true
    dtypes: int32
    note: The plan from sparseFlashMlaMetadata. Always needed.
  softmaxScale: { type: double, default: 1, note: Multiplies the scores; usually 1 / sqrt(D). }
  cmpRatio: int64
  oriMaskMode: int64
  cmpMaskMode: int64
  oriWinLeft: int64
  oriWinRight: int64
  layoutQOptional: { type: string, optional: true, const: false }
  layoutKvOptional: { type: string, optional: true, const: false }
  topkValueMode: { type: int64, default: 1, note: Reserved. Keep the default. }
  returnSoftmaxLse:
    type: bool
    default: false
    note: Whether to fill softmaxLseOutOptional, which is otherwise empty.
  attnOutOut: { type: tensor, direction: out, const: true, dtype: q.dtype, defaultShape: q.shape, contiguous: true }
  softmaxLseOutOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    dtypes: float32
    defaultShape: 'returnSoftmaxLse ? statistics : [0]'
    contiguous: true
rules:
  - use: sparseLayouts(layoutQOptional, layoutKvOptional, 'PA_BBND')
  - use: neededWhere(oriKvOptional, 'in every call')
  - use: neededWhere(sinksOptional, 'in every call')
  - use: neededWhere(metadataOptional, 'in every call')
  - { use: sizes, status: 561002 }
  - require: metadataOptional.numel === 1024
    status: 561002
    message: metadataOptional has {metadataOptional.numel} elements, but needs 1024
  - use: neededWhere(cuSeqlensQOptional, 'in layout TND')
    when: layoutQOptional === 'TND'
    breaks: { q: 'float16[1, 1, 512]', layoutQOptional: TND, layoutKvOptional: PA_BBND }
  - { use: "omittedWhere(cuSeqlensQOptional, 'in layout BSND')", when: layoutQOptional === 'BSND' }
  - require: q.shape[0] > 0 && B > 0
    status: 561002
    message: q has shape {q.shape} and {B} sequences, but must not be empty
  - { use: "neededWhere(cmpKvOptional, 'with cmpSparseIndicesOptional')", when: cmpSparseIndicesOptional !== null }
  - use: notEmpty(cmpSparseIndicesOptional)
    breaks: { cmpKvOptional: 'float16[1, 16, 1, 512]', cmpSparseIndicesOptional: 'int32[1, 1, 1, 0]' }
    status: 561002
  - use: neededWhere(cuSeqlensCmpKvOptional, 'in layout TND')
    when: compressed && layoutKvOptional === 'TND'
    breaks:
      q: 'float16[1, 1, 512]'
      oriKvOptional: 'float16[16, 1, 512]'
      cmpKvOptional: 'float16[16, 1, 512]'
      cuSeqlensQOptional: 'int32[2]'
      layoutQOptional: TND
      layoutKvOptional: TND
  - use: neededWhere(cuSeqlensOriKvOptional, 'in layout TND')
    when: layoutKvOptional === 'TND'
    products: ascend-950
    breaks:
      q: 'float16[1, 1, 512]'
      oriKvOptional: 'float16[16, 1, 512]'
      cuSeqlensQOptional: 'int32[2]'
      layoutQOptional: TND
      layoutKvOptional: TND
  - { use: "neededWhere(oriBlockTableOptional, 'with a paged cache')", when: paged }
  - { use: "neededWhere(sequsedOriKvOptional, 'with a paged cache')", when: paged }
  - require: blocksFit(oriKvOptional)
    when: paged
    breaks:
      oriKvOptional: 'float16[1, 0, 1, 512]'
      oriBlockTableOptional: 'int32[1, 1]'
      sequsedOriKvOptional: 'int32[1]'
      layoutKvOptional: PA_BBND
    status: 561002
    message: oriKvOptional has blocks of {oriKvOptional.shape[1]} tokens, but needs a multiple of {blockStep} up to 1024
  - require: blocksFit(cmpKvOptional)
    when: paged
    breaks:
      cmpKvOptional: 'float16[1, 0, 1, 512]'
      oriBlockTableOptional: 'int32[1, 1]'
      sequsedOriKvOptional: 'int32[1]'
      layoutKvOptional: PA_BBND
    status: 561002
    message: cmpKvOptional has blocks of {cmpKvOptional.shape[1]} tokens, but needs a multiple of {blockStep} up to 1024
  - require: >-
      cmpBlockTableOptional !== null && cmpBlockTableOptional.rank === 2 && cmpBlockTableOptional.shape[0] === B
      && !cmpBlockTableOptional.empty
    when: paged && compressed
    guard: true
    breaks:
      cmpKvOptional: 'float16[1, 16, 1, 512]'
      oriBlockTableOptional: 'int32[1, 1]'
      sequsedOriKvOptional: 'int32[1]'
      layoutKvOptional: PA_BBND
    status: 561002
    message: a paged cmpKvOptional needs a cmpBlockTableOptional with a row of blocks for each of the {B} sequences
  - require: cmpRatio === fixedRatio
    products: a2-a3
    status: 561002
    message: cmpRatio is {cmpRatio}, but must be {fixedRatio} (1 without cmpKvOptional, 4 with cmpSparseIndicesOptional, else 128)
  - { use: 'between(cmpRatio, 1, 128)', when: compressed, products: ascend-950, status: 561002 }
  - use: neededWhere(cmpResidualKvOptional, 'with a causal mask on compressed keys')
    when: compressed && cmpMaskMode === 3 && cmpRatio !== 1
    breaks: { cmpKvOptional: 'float16[1, 16, 1, 512]', cmpRatio: 128 }
  - { use: "omittedWhere(oriSparseIndicesOptional, 'on this product')", products: a2-a3 }
  - use: omittedWhere(oriTopkLengthOptional, 'on this product')
    when: '!oriTopkLengthOptional.empty'
    products: a2-a3
  - use: omittedWhere(cmpTopkLengthOptional, 'on this product')
    when: '!cmpTopkLengthOptional.empty'
    products: a2-a3
  - { use: 'sameRank(oriSparseIndicesOptional, q)', products: ascend-950, status: 561002 }
  - use: headCount(q, [1, 2, 4, 8, 16, 32, 64, 128])
    products: a2-a3
    breaks: { q: 'float16[1, 1, 3, 512]', sinksOptional: 'float32[3]' }
  - use: headsBetween(q, 1, 128)
    products: ascend-950
    breaks: { q: 'float16[1, 1, 129, 512]', sinksOptional: 'float32[129]' }
  - { use: 'sparseMlaWindow(oriMaskMode, oriWinLeft, oriWinRight)', status: 561002 }
  - { use: sparseMlaCompressedMask(cmpMaskMode), status: 561002 }
  - { use: 'equal(topkValueMode, 1)', products: ascend-950, status: 561002 }
example:
  q: 'float16[1, 1, 1, 512]'
  oriKvOptional: 'float16[1, 16, 1, 512]'
  sinksOptional: 'float32[1]'
  metadataOptional: 'int32[1024]'
