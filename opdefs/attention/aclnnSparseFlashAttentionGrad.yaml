# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseFlashAttentionGrad
summary: Computes the gradients of sparseFlashAttention.
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
let:
  packed: layoutOptional === 'TND'
  valueSize: 'value === null ? D : value.shape[-1]'
params:
  query:
    type: tensor
    formats: public
    dtypes: attentionHalves
    sizes: { by: layoutOptional, BSND: [B, Sq, N, D], TND: [Tq, N, D] }
  key: { type: tensor, dtype: query.dtype, sizes: { by: layoutOptional, BSND: [_, _, 1, D], TND: [_, 1, D] } }
  value: { type: tensor, optional: true, dtype: query.dtype, note: 'Left out, key serves as the values.' }
  sparseIndices:
    type: tensor
    dtypes: int32
    note: The blocks of keys chosen for each token, [B, Sq, 1, K] or [Tq, 1, K].
  dOut: { type: tensor, dtype: query.dtype, note: The gradient of the result. }
  out: { type: tensor, direction: in, dtype: query.dtype, note: The result of the forward pass. }
  softmaxMax:
    type: tensor
    dtypes: float32
    sizes: { by: layoutOptional, TND: [1, Tq, N], else: any }
    note: The row maxima from the forward pass.
  softmaxSum:
    type: tensor
    dtypes: float32
    sizes: { by: layoutOptional, TND: [1, Tq, N], else: any }
    note: The row sums from the forward pass.
  actualSeqLengthsQueryOptional:
    type: tensor
    optional: true
    dtypes: int32
    note: The length of each query sequence, or in layout TND the running totals.
  actualSeqLengthsKvOptional:
    type: tensor
    optional: true
    dtypes: int32
    note: The length of each key sequence, or in layout TND the running totals.
  queryRopeOptional:
    type: tensor
    optional: true
    dtype: query.dtype
    note: The part of each query head that carries the rotary embedding.
  keyRopeOptional:
    type: tensor
    optional: true
    dtype: query.dtype
    note: The part of each key head that carries the rotary embedding.
  scaleValue: { type: double, default: 1, note: Multiplies the scores; usually 1 / sqrt(D). }
  sparseBlockSize: { type: int64, default: 1, note: The tokens that each index stands for. }
  layoutOptional:
    type: string
    optional: true
    const: false
    default: BSND
    values: [BSND, TND]
    note: The order of the axes, with B batch, S sequence, T all tokens, N heads and D head size.
  sparseMode: { type: int64, default: rightDownCausal, values: sparseMaskMode, note: The pattern of the mask. }
  preTokens: { type: int64, default: 9223372036854775807, note: Reserved. Keep the default. }
  nextTokens: { type: int64, default: 9223372036854775807, note: Reserved. Keep the default. }
  deterministic: { type: bool, default: false, note: Ignored; the setting of the process decides. }
  dQueryOut:
    type: tensor
    direction: out
    const: true
    dtype: query.dtype
    defaultShape: query.shape
    contiguous: true
  dKeyOut: { type: tensor, direction: out, const: true, dtype: query.dtype, defaultShape: key.shape, contiguous: true }
  dValueOut:
    type: tensor
    direction: out
    optional: true
    const: true
    when: value !== null
    dtype: query.dtype
    defaultShape: value.shape
    contiguous: true
  dQueryRopeOutOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    when: queryRopeOptional !== null
    dtype: query.dtype
    defaultShape: queryRopeOptional.shape
    contiguous: true
  dKeyRopeOutOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    when: keyRopeOptional !== null
    dtype: query.dtype
    defaultShape: keyRopeOptional.shape
    contiguous: true
rules:
  - { use: present(value), before: 9.1.0 }
  - { use: sizes, status: 561002 }
  - { use: 'oneOf(sparseMode, [0, 3])', status: 561002 }
  - require: valueSize <= D
    status: 561002
    message: value has heads of size {valueSize}, but those of query have {D}
  - require: queryRopeOptional.shape[-1] === keyRopeOptional.shape[-1]
    breaks: { queryRopeOptional: 'float16[1, 1, 1, 64]', keyRopeOptional: 'float16[1, 16, 1, 32]' }
    status: 561002
    message: the rotary parts have shapes {queryRopeOptional.shape} and {keyRopeOptional.shape}, but need one head size
  - { use: "neededWhere(actualSeqLengthsQueryOptional, 'in layout TND')", when: packed, guard: true }
  - { use: "neededWhere(actualSeqLengthsKvOptional, 'in layout TND')", when: packed, products: a2-a3 }
  - require: query.shape[0] > 0
    products: a2-a3
    breaks: { query: 'float16[0, 1, 512]', softmaxMax: 'float32[1, 0, 1]', softmaxSum: 'float32[1, 0, 1]' }
    status: 561002
    message: query has shape {query.shape}, but must not be empty
  - use: headCount(query, [1, 2, 4, 8, 16, 32, 64, 128])
    products: a2-a3
    breaks: { query: 'float16[1, 5, 512]', softmaxMax: 'float32[1, 1, 5]', softmaxSum: 'float32[1, 1, 5]' }
  - use: headCount(query, [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 128])
    products: ascend-950
    breaks: { query: 'float16[1, 5, 512]', softmaxMax: 'float32[1, 1, 5]', softmaxSum: 'float32[1, 1, 5]' }
  - { use: 'tilerShape(out, withSize(query.shape, -1, valueSize))', when: packed }
  - { use: "neededWhere(value, 'on this product')", products: ascend-950 }
  - require: sparseIndices.shape[-1] % 1024 === 0 && sparseIndices.shape[-1] >= 1024 && sparseIndices.shape[-1] <= 8192
    products: ascend-950
    status: 561002
    message: sparseIndices has shape {sparseIndices.shape}, but its last size must be a multiple of 1024 from 1024 to 8192
  - { use: 'equal(sparseBlockSize, 1)', products: ascend-950, status: 561002 }
  - require: D === 512
    products: ascend-950
    breaks: { query: 'float16[1, 1, 576]', key: 'float16[16, 1, 576]' }
    status: 561002
    message: query has heads of size {D}, but needs 512
  - require: queryRopeOptional.shape[-1] === 64
    when: keyRopeOptional !== null
    products: ascend-950
    breaks: { queryRopeOptional: 'float16[1, 1, 32]', keyRopeOptional: 'float16[16, 1, 32]' }
    status: 561002
    message: queryRopeOptional has shape {queryRopeOptional.shape}, but needs heads of size 64
  - { use: 'tilerShape(dQueryOut, query.shape)', products: ascend-950 }
  - { use: 'tilerShape(dKeyOut, key.shape)', products: ascend-950 }
  - { use: 'tilerShape(dValueOut, value.shape)', products: ascend-950 }
example:
  query: 'float16[1, 1, 512]'
  key: 'float16[16, 1, 512]'
  value: 'float16[16, 1, 512]'
  sparseIndices: 'int32[1, 1, 1024]'
  dOut: 'float16[1, 1, 512]'
  out: 'float16[1, 1, 512]'
  softmaxMax: 'float32[1, 1, 1]'
  softmaxSum: 'float32[1, 1, 1]'
  actualSeqLengthsQueryOptional: 'int32[1]'
  actualSeqLengthsKvOptional: 'int32[1]'
  layoutOptional: TND
changes:
  8.5.0, 9.0.0:
    params:
      actualSeqLengthsKvOptional: { cName: actualSeqLengthskvOptional }
