# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseFlashMlaGrad
summary: Computes the gradients of sparseFlashMla.
releases: [9.1.0]
products: a2-a3
extends: sparseMla
let:
  compressed: cmpKvOptional !== null || cmpSparseIndicesOptional !== null
params:
  query:
    type: tensor
    formats: public
    dtypes: attentionHalves
    sizes: { by: layoutQOptional, BSND: [B, Sq, N, D], TND: [Tq, N, D] }
  dOut: { type: tensor, dtype: query.dtype, note: The gradient of the result. }
  out: { type: tensor, direction: in, dtype: query.dtype, note: The result of the forward pass. }
  lse: { type: tensor, dtypes: float32, note: The log of each row's sum from the forward pass. }
  oriKvOptional:
    type: tensor
    optional: true
    dtype: query.dtype
    sizes: { by: layoutQOptional, BSND: [_, _, 1, D], TND: [_, 1, D] }
  cmpKvOptional: { type: tensor, optional: true, dtype: query.dtype, sizes: [..., D] }
  oriSparseIndicesOptional: { type: tensor, optional: true, note: Reserved. Leave it out. }
  cmpSparseIndicesOptional: { type: tensor, optional: true }
  cuSeqlensQOptional: { type: tensor, optional: true, sizes: { by: layoutQOptional, TND: [B + 1], else: any } }
  cuSeqlensOriKvOptional: { type: tensor, optional: true }
  cuSeqlensCmpKvOptional: { type: tensor, optional: true }
  sequsedQOptional: { type: tensor, optional: true, note: Reserved. Leave it out. }
  sequsedOriKvOptional: { type: tensor, optional: true, note: Reserved. Leave it out. }
  sequsedCmpKvOptional: { type: tensor, optional: true, note: Reserved. Leave it out. }
  cmpResidualKvOptional: { type: tensor, optional: true }
  oriTopkLengthOptional: { type: tensor, optional: true, note: Reserved. Leave it out. }
  cmpTopkLengthOptional: { type: tensor, optional: true, note: Reserved. Leave it out. }
  sinksOptional: { type: tensor, optional: true }
  metadataOptional: { type: tensor, optional: true, dtypes: int32, note: Reserved. Leave it out. }
  scaleValue: { type: double, default: 1, note: Multiplies the scores; usually 1 / sqrt(D). }
  cmpRatio: int64
  oriMaskMode: int64
  cmpMaskMode: int64
  oriWinLeft: int64
  oriWinRight: int64
  layoutQOptional: { type: string, optional: true, const: false }
  layoutKvOptional:
    type: string
    optional: true
    const: false
    values: [BSND, TND]
    note: The same as layoutQOptional.
  dQueryOut:
    type: tensor
    direction: out
    const: true
    dtype: query.dtype
    defaultShape: query.shape
    contiguous: true
  dOriKvOutOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    when: oriKvOptional !== null
    dtype: query.dtype
    defaultShape: oriKvOptional.shape
    contiguous: true
  dCmpKvOutOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    when: cmpKvOptional !== null
    dtype: query.dtype
    defaultShape: cmpKvOptional.shape
    contiguous: true
  dSinksOutOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    when: sinksOptional !== null
    dtypes: float32
    defaultShape: sinksOptional.shape
    contiguous: true
  oriSoftmaxL1NormOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    when: oriSparseIndicesOptional !== null
    dtypes: float32
    defaultShape: oriSparseIndicesOptional.shape
    contiguous: true
    note: Reserved; always null.
  cmpSoftmaxL1NormOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    when: cmpSparseIndicesOptional !== null
    dtypes: float32
    defaultShape: cmpSparseIndicesOptional.shape
    contiguous: true
    note: The attention on each chosen key, normalized over the heads, for sparseLightningIndexerKLLossGrad.
rules:
  - use: neededWhere(oriKvOptional, 'in every call')
  - use: omittedWhere(oriSparseIndicesOptional, 'in the backward pass')
  - use: omittedWhere(sequsedQOptional, 'in the backward pass')
  - use: omittedWhere(sequsedOriKvOptional, 'in the backward pass')
  - use: omittedWhere(sequsedCmpKvOptional, 'in the backward pass')
  - use: omittedWhere(oriTopkLengthOptional, 'in the backward pass')
  - use: omittedWhere(cmpTopkLengthOptional, 'in the backward pass')
  - use: omittedWhere(metadataOptional, 'in the backward pass')
  - { use: sizes, status: 561002 }
  - { use: 'equal(layoutKvOptional, layoutQOptional)', status: 561002 }
  - use: neededWhere(cuSeqlensQOptional, 'in layout TND')
    when: layoutQOptional === 'TND'
    guard: true
    breaks:
      query: 'float16[1, 1, 512]'
      oriKvOptional: 'float16[16, 1, 512]'
      layoutQOptional: TND
      layoutKvOptional: TND
  - use: headsBetween(query, 1, 128)
  - { use: 'between(cmpRatio, 1, 128)', status: 561002 }
  - { use: 'equal(oriMaskMode, 4)', status: 561002 }
  - { use: 'equal(oriWinLeft, 127)', status: 561002 }
  - { use: 'equal(oriWinRight, 0)', status: 561002 }
  - use: neededWhere(cmpSoftmaxL1NormOptional, 'with cmpSparseIndicesOptional')
    when: cmpSparseIndicesOptional !== null
  - use: tilerShape(cmpSoftmaxL1NormOptional, cmpSparseIndicesOptional.shape)
  - { use: 'equal(cmpMaskMode, 3)', when: compressed, status: 561002 }
  - { use: "neededWhere(cmpResidualKvOptional, 'with compressed keys')", when: compressed }
  - { use: 'tilerSize(cmpResidualKvOptional, 0, B)', when: compressed }
example:
  query: 'float16[1, 1, 1, 512]'
  dOut: 'float16[1, 1, 1, 512]'
  out: 'float16[1, 1, 1, 512]'
  lse: 'float32[1, 1, 1, 1]'
  oriKvOptional: 'float16[1, 16, 1, 512]'
