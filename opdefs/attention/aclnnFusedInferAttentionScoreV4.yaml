# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedInferAttentionScoreV4
summary: Computes attention for inference, also with an int8 latent query and attention sinks.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: fusedAttentionLater
let:
  layout: "inputLayout === null ? 'BSH' : inputLayout"
  unquantizedDtype: 'query.dtype !== int8 ? query.dtype : queryRopeOptional === null ? float16 : queryRopeOptional.dtype'
params:
  query: tensor
  key: tensors
  value: tensors
  pseShiftOptional: { type: tensor, optional: true }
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
  keyAntiquantScaleOptional: { type: tensor, optional: true }
  keyAntiquantOffsetOptional: { type: tensor, optional: true }
  valueAntiquantScaleOptional: { type: tensor, optional: true }
  valueAntiquantOffsetOptional: { type: tensor, optional: true }
  keySharedPrefixOptional: { type: tensor, optional: true }
  valueSharedPrefixOptional: { type: tensor, optional: true }
  actualSharedPrefixLenOptional: { type: ints, optional: true }
  queryRopeOptional: { type: tensor, optional: true }
  keyRopeOptional: { type: tensor, optional: true }
  keyRopeAntiquantScaleOptional: { type: tensor, optional: true }
  dequantScaleQueryOptional: { type: tensor, optional: true }
  learnableSinkOptional: { type: tensor, optional: true }
  numHeads: int64
  scaleValue: double
  preTokens: int64
  nextTokens: int64
  inputLayout: { type: string, optional: true, const: false }
  numKeyValueHeads: int64
  sparseMode: int64
  innerPrecise: int64
  blockSize: int64
  antiquantMode: int64
  softmaxLseFlag: bool
  keyAntiquantMode: int64
  valueAntiquantMode: int64
  queryQuantMode: int64
  attentionOut: { type: tensor, direction: out, const: true, contiguous: true }
  softmaxLse: { type: tensor, direction: out, optional: true, const: true }
breaks:
  tiledBlockSize:
    query: 'bfloat16[2, 2, 1, 128]'
    key: ['int8[2, 1, 4, 32, 32]']
    value: ['int8[2, 1, 4, 32, 32]']
    numKeyValueHeads: 1
    actualSeqLengthsKvOptional: [8]
    blockTableOptional: 'int32[2, 1]'
    blockSize: 32
    antiquantScaleOptional: 'bfloat16[2]'
  tiledMask:
    query: 'bfloat16[2, 2, 2, 128]'
    key: ['int8[2, 2, 4, 128, 32]']
    value: ['int8[2, 2, 4, 128, 32]']
    actualSeqLengthsKvOptional: [8]
    blockTableOptional: 'int32[2, 1]'
    blockSize: 128
    antiquantScaleOptional: 'bfloat16[2]'
