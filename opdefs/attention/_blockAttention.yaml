# yaml-language-server: $schema=../opdef.schema.json
# Attention in which each block of queries sees only some blocks of keys.
format: 1
family: blockAttention
let:
  packed: qInputLayout === 'TND'
  layouts: "['TND', 'BNSD', 'BSND']"
  sequences: 'packed && actualSeqLengthsOptional !== null ? actualSeqLengthsOptional.length : query.shape[0]'
params:
  query:
    type: tensor
    dtypes: attentionHalves
    sizes: { by: qInputLayout, TND: [_, N, D], BNSD: [B, N, _, D], BSND: [B, _, N, D], else: any }
  key:
    type: tensor
    dtype: query.dtype
    sizes: { by: qInputLayout, TND: [_, Nkv, D], BNSD: [B, Nkv, _, D], BSND: [B, _, Nkv, D], else: any }
  value: { type: tensor, dtype: query.dtype }
  blockShapeOptional: { type: ints, default: [128, 128], note: How many queries and how many keys make a block. }
  attenMaskOptional: { type: tensor, note: Reserved. Leave it out. }
  blockTableOptional: { type: tensor, note: Reserved. Leave it out. }
  actualSeqLengthsOptional:
    type: ints
    note: The length of each query sequence, and not running totals. Layout TND needs it.
  actualSeqLengthsKvOptional: { type: ints, note: The same for the keys and values. }
  qInputLayout: { type: string, default: TND, values: [TND, BNSD, BSND] }
  kvInputLayout: { type: string, default: TND, values: [TND, BNSD, BSND], note: Must equal qInputLayout. }
  numKeyValueHeads: { type: int64, note: The number of heads of key and value. }
  maskType: { type: int64, default: 0, note: Reserved. Leave it out. }
  scaleValue: { type: double, default: 1, note: Multiplies the scores; usually 1 / sqrt(D). }
  blockSize: { type: int64, default: 0, note: Reserved. Leave it out. }
  preTokens: { type: int64, default: 2147483647, note: Reserved. Leave it out. }
  nextTokens: { type: int64, default: 2147483647, note: Reserved. Leave it out. }
rules:
  - use: oneOf(qInputLayout, layouts)
  - use: equal(kvInputLayout, qInputLayout)
  - require: blockShapeOptional.length >= 2 && min(blockShapeOptional[0], blockShapeOptional[1]) > 0
    message: '{name(blockShapeOptional)} is {blockShapeOptional}, but needs two sizes above 0'
example:
  query: 'float16[2, 2, 16, 128]'
  key: 'float16[2, 2, 16, 128]'
  value: 'float16[2, 2, 16, 128]'
  qInputLayout: BNSD
  kvInputLayout: BNSD
  numKeyValueHeads: 2
