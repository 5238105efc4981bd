# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBlockSparseAttentionV2
summary: Computes attention over the blocks of keys that a mask of blocks picks, also in 8-bit floats.
releases: [9.1.0]
extends: blockSparseAttention
let:
  quantized: query.dtype === float8_e4m3fn
  scaleShape(heads, axis): '[sequences, heads, blockSparseMaskOptional.shape[axis], 1]'
params:
  query: { type: tensor, dtypes: { ascend-950: [+float8_e4m3fn] } }
  key: tensor
  value: tensor
  blockSparseMaskOptional: { type: tensor, optional: true }
  attenMaskOptional: { type: tensor, optional: true }
  blockShapeOptional: ints
  actualSeqLengthsOptional: { type: ints, optional: true }
  actualSeqLengthsKvOptional: { type: ints, optional: true }
  blockTableOptional: { type: tensor, optional: true }
  qDequantScaleOptional:
    type: tensor
    optional: true
    rank: 4
    dtypes: float32
    note: 'Dequantizes each block of queries, [B, N, query blocks, 1].'
  kDequantScaleOptional:
    type: tensor
    optional: true
    rank: 4
    dtypes: float32
    note: 'The same for the keys, [B, Nkv, key blocks, 1].'
  vDequantScaleOptional:
    type: tensor
    optional: true
    rank: 4
    dtypes: float32
    note: The same for the values.
  qInputLayout: { type: string, const: false }
  kvInputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  maskType: int64
  scaleValue: double
  innerPrecise: int64
  blockSize: int64
  preTokens: int64
  nextTokens: int64
  softmaxLseFlag: int64
  attentionOut:
    type: tensor
    direction: out
    dtypes: attentionHalves
    defaultDtype: 'query.dtype === float8_e4m3fn ? bfloat16 : query.dtype'
  softmaxLseOptional: { type: tensor, direction: out, optional: true }
rules:
  - require: >-
      [qDequantScaleOptional !== null, kDequantScaleOptional !== null, vDequantScaleOptional !== null] === repeat(quantized, 3)
    products: ascend-950
    status: 561002
    message: query is {query.dtype}, but the three scales go with float8_e4m3fn and only with it
  - use: tilerShape(qDequantScaleOptional, scaleShape(N, 2))
    products: ascend-950
    status: 561002
    breaks:
      query: 'float8_e4m3fn[2, 2, 16, 128]'
      key: 'float8_e4m3fn[2, 2, 16, 128]'
      value: 'float8_e4m3fn[2, 2, 16, 128]'
      qDequantScaleOptional: 'float32[2, 2, 2, 1]'
      kDequantScaleOptional: 'float32[2, 2, 1, 1]'
      vDequantScaleOptional: 'float32[2, 2, 1, 1]'
  - use: tilerShape(kDequantScaleOptional, scaleShape(Nkv, 3))
    products: ascend-950
    status: 561002
    breaks:
      query: 'float8_e4m3fn[2, 2, 16, 128]'
      key: 'float8_e4m3fn[2, 2, 16, 128]'
      value: 'float8_e4m3fn[2, 2, 16, 128]'
      qDequantScaleOptional: 'float32[2, 2, 1, 1]'
      kDequantScaleOptional: 'float32[2, 2, 2, 1]'
      vDequantScaleOptional: 'float32[2, 2, 1, 1]'
  - use: tilerShape(vDequantScaleOptional, scaleShape(Nkv, 3))
    products: ascend-950
    status: 561002
    breaks:
      query: 'float8_e4m3fn[2, 2, 16, 128]'
      key: 'float8_e4m3fn[2, 2, 16, 128]'
      value: 'float8_e4m3fn[2, 2, 16, 128]'
      qDequantScaleOptional: 'float32[2, 2, 1, 1]'
      kDequantScaleOptional: 'float32[2, 2, 1, 1]'
      vDequantScaleOptional: 'float32[2, 2, 2, 1]'
  - require: blockShapeOptional[0] === 128 && blockShapeOptional[1] % 256 === 0
    when: quantized
    products: ascend-950
    status: 561002
    message: blockShapeOptional is {blockShapeOptional}, but float8_e4m3fn needs 128 queries and a multiple of 256 keys
