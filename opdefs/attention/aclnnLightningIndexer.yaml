# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLightningIndexer
summary: Scores every key for each query token, and picks the best for sparseFlashAttention.
releases: [9.0.0, 9.1.0]
products: from-a2
extends: lightningIndexer
let:
  chosen: '[...query.shape.slice(0, -2), 1, sparseCount]'
params:
  query: { type: tensor, dtypes: attentionHalves }
  key: tensor
  weights: { type: tensor, dtypes: { all: [attentionHalves], a2-a3: [+float32] } }
  actualSeqLengthsQueryOptional: { type: tensor, optional: true }
  actualSeqLengthsKeyOptional: { type: tensor, optional: true }
  blockTableOptional: { type: tensor, optional: true }
  layoutQueryOptional: { type: string, optional: true, const: false }
  layoutKeyOptional: { type: string, optional: true, const: false }
  sparseCount: int64
  sparseMode: int64
  preTokens: int64
  nextTokens: int64
  returnValues: { type: bool, default: false, note: 'Whether to fill sparseValuesOut, which is otherwise empty.' }
  sparseIndicesOut:
    type: tensor
    direction: out
    const: true
    dtypes: int32
    sizes: { by: layoutQueryOptional, BSND: [B, Sq, 1, sparseCount], TND: [Tq, 1, sparseCount] }
    contiguous: true
  sparseValuesOut:
    type: tensor
    direction: out
    const: true
    optional: true
    dtype: query.dtype
    defaultShape: 'returnValues ? chosen : [0]'
    contiguous: true
    note: The scores of the chosen keys.
rules:
  - { use: 'sameDtype(weights, query)', when: weights.dtype !== float32, status: 561002 }
  - require: (sparseCount > 0 && sparseCount <= 2048) || sparseCount % 1024 === 0
    breaks: { sparseCount: 2049 }
    status: 561002
    message: sparseCount is {sparseCount}, but must be 1 to 2048 or a multiple of 1024
  - require: '!paged'
    when: returnValues
    breaks:
      actualSeqLengthsKeyOptional: 'int32[1]'
      blockTableOptional: 'int32[1, 1]'
      layoutKeyOptional: PA_BSND
      returnValues: true
    status: 561002
    message: returnValues cannot be true with layout {layoutKeyOptional}
  - { use: "neededWhere(sparseValuesOut, 'with returnValues')", when: returnValues }
  - { use: 'tilerShape(sparseValuesOut, chosen)', when: returnValues }
  - use: notEmpty(query)
    products: ascend-950
    breaks: { query: 'float16[1, 0, 8, 128]', weights: 'float16[1, 0, 8]' }
    status: 561002
  - { use: notEmpty(key), products: ascend-950, status: 561002 }
example: { query: 'float16[1, 1, 8, 128]', key: 'float16[1, 16, 1, 128]', weights: 'float16[1, 1, 8]', sparseCount: 4 }
changes:
  9.0.0: { products: a2-a3 }
