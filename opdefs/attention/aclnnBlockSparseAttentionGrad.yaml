# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBlockSparseAttentionGrad
summary: Computes the gradients of aclnnBlockSparseAttention.
releases: [9.0.0, 9.1.0]
products: from-a2
extends: blockAttention
params:
  dout: { type: tensor, dtype: query.dtype, note: The gradient of the result. }
  query: tensor
  key: tensor
  value: tensor
  attentionOut: { type: tensor, direction: in, dtype: query.dtype, note: The result of the forward pass. }
  softmaxLse: { type: tensor, dtypes: float32, note: From the forward pass. }
  blockSparseMaskOptional:
    type: tensor
    dtypes: [bool, uint8]
    note: '[B, N, query blocks, key blocks], true where a block of queries sees a block of keys.'
  attenMaskOptional: { type: tensor, optional: true }
  blockShapeOptional: ints
  actualSeqLengthsOptional: { type: ints, optional: true }
  actualSeqLengthsKvOptional: { type: ints, optional: true }
  qInputLayout: { type: string, const: false }
  kvInputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  maskType: int64
  scaleValue: double
  preTokens: int64
  nextTokens: int64
  dq: { type: tensor, direction: out, shape: query.shape, dtype: query.dtype }
  dk: { type: tensor, direction: out, shape: key.shape, dtype: query.dtype }
  dv: { type: tensor, direction: out, shape: value.shape, dtype: query.dtype }
rules:
  - use: sizes
  - use: sameShape(value, key)
  - use: sameShape(dout, query)
  - use: sameShape(attentionOut, query)
  - require: softmaxLse.shape[0] === query.shape[0]
    when: '!packed'
    message: softmaxLse has shape {softmaxLse.shape}, but query has a batch of {query.shape[0]}
  - use: attentionOmits(attenMaskOptional, 'in this release')
  - use: equal(maskType, 0)
  - use: equal(preTokens, 2147483647)
  - use: equal(nextTokens, 2147483647)
  - { use: "attentionNeeds(actualSeqLengthsOptional, 'in layout TND')", when: packed }
  - { use: "attentionNeeds(actualSeqLengthsKvOptional, 'in layout TND')", when: packed }
  # Tiling reads a length of keys for each length of queries, and on Ascend 950 divides by the key's heads.
  - require: actualSeqLengthsKvOptional.length >= sequences
    when: packed
    status: 561002
    guard: true
    message: >-
      actualSeqLengthsKvOptional has {actualSeqLengthsKvOptional.length} items, but there are {sequences} sequences
    breaks:
      dout: 'float16[16, 2, 128]'
      query: 'float16[16, 2, 128]'
      key: 'float16[16, 2, 128]'
      value: 'float16[16, 2, 128]'
      attentionOut: 'float16[16, 2, 128]'
      qInputLayout: TND
      kvInputLayout: TND
      actualSeqLengthsOptional: [8, 8]
      actualSeqLengthsKvOptional: [16]
  - require: Nkv > 0 && N % Nkv === 0
    status: 561002
    guard: true
    message: key has {Nkv} heads, which does not divide the {N} of query
  - require: qInputLayout !== 'BSND'
    products: a2-a3
    status: 561002
    message: qInputLayout is {qInputLayout}, which only Ascend 950 has
  - { use: notEmpty(query), products: a2-a3, status: 561002 }
  - { use: 'tilerRank(blockSparseMaskOptional, [4])', when: '!packed', products: a2-a3, status: 561002 }
  - require: D === 128
    products: ascend-950
    status: 561002
    message: heads have size {D}, but this product takes 128
  - require: blockShapeOptional[0] % 64 === 0 && blockShapeOptional[1] % 64 === 0
    products: ascend-950
    status: 561002
    message: blockShapeOptional is {blockShapeOptional}, but this product takes multiples of 64
changes:
  9.0.0: { products: a2-a3 }
