# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLightningIndexerV2
summary: Scores every key, which may be compressed, for each query token, and picks the best.
releases: [9.1.0]
products: a2-a3
extends: compressedIndexer
let:
  paged: layoutK === 'PA_BBND'
params:
  q:
    type: tensor
    formats: public
    dtypes: attentionHalves
    sizes: { by: layoutQ, BSND: [B, Sq, N, 128], TND: [Tq, N, 128] }
  k:
    type: tensor
    dtype: q.dtype
    sizes: { by: layoutK, BSND: [B, Skv, 1, 128], TND: [Tkv, 1, 128], PA_BBND: [Blocks, BlockSize, 1, 128] }
  w:
    type: tensor
    dtypes: float32
    sizes: { by: layoutQ, BSND: [B, Sq, N], TND: [Tq, N] }
    note: The weight of each query head in a token's score.
  cuSeqlensQOptional: { type: tensor, optional: true, sizes: { by: layoutK, TND: [B + 1], else: any } }
  cuSeqlensKOptional: { type: tensor, optional: true, sizes: { by: layoutK, TND: [B + 1], else: any } }
  sequsedQOptional: { type: tensor, optional: true }
  sequsedKOptional: { type: tensor, optional: true, sizes: { "paged && layoutQ === 'BSND'": [B] } }
  cmpResidualKOptional: { type: tensor, optional: true }
  blockTableOptional:
    type: tensor
    optional: true
    dtypes: int32
    sizes: { by: layoutQ, BSND: [B, _], else: [_, _] }
    note: The cache blocks of each sequence.
  outputIdxOffsetOptional: { type: tensor, optional: true, dtypes: int32, note: Added to the chosen indices. }
  metadataOptional: { type: tensor, optional: true, dtypes: int32, note: The plan from lightningIndexerV2Metadata. }
  topk: int64
  maxSeqlenQ: { type: int64, default: -1, note: The length of the longest sequence of queries; -1 is any. }
  layoutQ: { type: string, const: false }
  layoutK: { type: string, const: false }
  maskMode: int64
  cmpRatio: int64
  returnValue: { type: int64, default: 0, note: '1 fills sparseValues, which is otherwise empty.' }
  sparseIndices:
    type: tensor
    direction: out
    const: true
    dtypes: int32
    sizes: { by: layoutQ, BSND: [B, Sq, 1, topk], TND: [Tq, 1, topk] }
    contiguous: true
  sparseValues:
    type: tensor
    direction: out
    const: true
    dtypes: float32
    defaultShape: 'returnValue === 0 ? [0] : [...q.shape.slice(0, -2), 1, topk]'
    contiguous: true
    note: The scores of the chosen keys.
rules:
  - use: sparseLayouts(layoutQ, layoutK, 'PA_BBND')
  - { use: 'between(topk, 1, 8192)', status: 561002 }
  - { use: 'oneOf(maskMode, [0, 3])', status: 561002 }
  - { use: 'between(cmpRatio, 1, 128)', status: 561002 }
  - { use: "neededWhere(cuSeqlensQOptional, 'in layout TND')", when: layoutQ === 'TND' }
  - use: neededWhere(cuSeqlensKOptional, 'in layout TND')
    when: layoutK === 'TND'
    breaks: { cuSeqlensQOptional: 'int32[2]', layoutQ: TND, layoutK: TND }
  - { use: "neededWhere(blockTableOptional, 'with a paged cache')", when: paged }
  - { use: "neededWhere(sequsedKOptional, 'with a paged cache')", when: paged }
  - { use: "omittedWhere(blockTableOptional, 'without a paged cache')", when: '!paged' }
  - { use: sizes, status: 561002 }
  - use: pagedBlocks(k)
    when: paged
    breaks:
      k: 'float16[1, 8, 1, 128]'
      sequsedKOptional: 'int32[1]'
      blockTableOptional: 'int32[1, 1]'
      layoutK: PA_BBND
  - require: metadataOptional.numel === 1024
    status: 561002
    message: metadataOptional has {metadataOptional.numel} elements, but needs 1024
example: { q: 'float16[1, 1, 8, 128]', k: 'float16[1, 16, 1, 128]', w: 'float32[1, 1, 8]', topk: 4 }
