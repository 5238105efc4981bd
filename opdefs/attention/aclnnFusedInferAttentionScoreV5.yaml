# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedInferAttentionScoreV5
summary: Computes attention for inference, also with 8-bit and 4-bit floats. Ascend 950 has only this version.
releases: [9.0.0, 9.1.0]
products: from-a2
extends: [fusedAttentionLater, fusedAttention950, fusedAttentionCache950, fusedAttentionQuery950]
let:
  hasBias: pseShiftOptional !== null && !pseShiftOptional.empty && pseType === 0
  unquantizedDtype: "!quantizedQuery ? query.dtype : hasRope || on('ascend-950') ? bfloat16 : float16"
params:
  query: { type: tensor, dtypes: { ascend-950: [+hifloat8, +float8_e4m3fn] } }
  key: { type: tensors, dtypes: { ascend-950: [+hifloat8, +float8_e4m3fn, +float4_e2m1] } }
  value: { type: tensors, dtypes: { ascend-950: [+hifloat8, +float8_e4m3fn, +float4_e2m1] } }
  pseShiftOptional: { type: tensor, optional: true, dtypes: { ascend-950: [+float32] } }
  attenMaskOptional: { type: tensor, optional: true }
  actualSeqLengthsOptional: { type: ints, optional: true }
  actualSeqLengthsKvOptional: { type: ints, optional: true }
  deqScale1Optional: { type: tensor, optional: true }
  quantScale1Optional: { type: tensor, optional: true }
  deqScale2Optional: { type: tensor, optional: true }
  quantScale2Optional: { type: tensor, optional: true }
  quantOffset2Optional: { type: tensor, optional: true }
  antiquantScaleOptional: { type: tensor, optional: true }
  antiquantOffsetOptional: { type: tensor, optional: true }
  blockTableOptional: { type: tensor, optional: true }
  queryPaddingSizeOptional: { type: tensor, optional: true }
  kvPaddingSizeOptional: { type: tensor, optional: true }
  keyAntiquantScaleOptional: { type: tensor, optional: true, dtypes: { ascend-950: [+float8_e8m0] } }
  keyAntiquantOffsetOptional: { type: tensor, optional: true }
  valueAntiquantScaleOptional: { type: tensor, optional: true, dtypes: { ascend-950: [+float8_e8m0] } }
  valueAntiquantOffsetOptional: { type: tensor, optional: true }
  keySharedPrefixOptional: { type: tensor, optional: true }
  valueSharedPrefixOptional: { type: tensor, optional: true }
  actualSharedPrefixLenOptional: { type: ints, optional: true }
  queryRopeOptional: { type: tensor, optional: true }
  keyRopeOptional: { type: tensor, optional: true }
  keyRopeAntiquantScaleOptional: { type: tensor, optional: true }
  dequantScaleQueryOptional: { type: tensor, optional: true, dtypes: { ascend-950: [+float8_e8m0] } }
  learnableSinkOptional: { type: tensor, optional: true }
  qStartIdxOptional: { type: ints, optional: true, note: 'Where the queries start in the whole sequence, for a generated bias.' }
  kvStartIdxOptional: { type: ints, optional: true, note: The same for the keys. }
  numHeads: int64
  scaleValue: double
  preTokens: int64
  nextTokens: int64
  inputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  sparseMode: int64
  innerPrecise: { type: int64, default: precise }
  blockSize: int64
  antiquantMode: int64
  softmaxLseFlag: bool
  keyAntiquantMode: { type: int64, values: attentionGroupScaleMode }
  valueAntiquantMode: { type: int64, values: attentionGroupScaleMode }
  queryQuantMode: { type: int64, values: attentionGroupScaleMode }
  pseType:
    type: int64
    default: given
    values: { given: 0, alibi: 2, alibiSqrt: 3 }
    note: Whether pseShiftOptional is the bias itself or, in 9.0.0 only, the slope of each head.
  attentionOut:
    type: tensor
    direction: out
    const: true
    contiguous: true
    dtypes: { ascend-950: [+hifloat8, +float8_e4m3fn] }
    defaultDtype: '!quantizesResult ? unquantizedDtype : float8s.includes(keys.dtype) ? keys.dtype : int8'
  softmaxLse: { type: tensor, direction: out, optional: true, const: true }
rules:
  - require: pseType === 0
    when: general || on('ascend-950')
    since: 9.1.0
    status: 561002
    message: pseType is {pseType}, but this release takes only 0
breaks:
  tiledBlockSize:
    query: 'bfloat16[2, 2, 1, 128]'
    key: ['int8[2, 2, 4, 32, 32]']
    value: ['int8[2, 2, 4, 32, 32]']
    actualSeqLengthsKvOptional: [16]
    blockTableOptional: 'int32[2, 1]'
    blockSize: 32
    keyAntiquantScaleOptional: 'bfloat16[2, 1, 128]'
    valueAntiquantScaleOptional: 'bfloat16[2, 1, 128]'
    innerPrecise: 1
  tiledMask:
    query: 'bfloat16[2, 2, 1, 128]'
    key: ['int8[2, 2, 4, 128, 32]']
    value: ['int8[2, 2, 4, 128, 32]']
    actualSeqLengthsKvOptional: [16]
    blockTableOptional: 'int32[2, 1]'
    blockSize: 128
    keyAntiquantScaleOptional: 'bfloat16[2, 1, 128]'
    valueAntiquantScaleOptional: 'bfloat16[2, 1, 128]'
    innerPrecise: 1
    sparseMode: 3
