# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: fusedAttentionLater
extends: fusedAttention
rename:
  pseShift: pseShiftOptional
  attenMask: attenMaskOptional
  actualSeqLengths: actualSeqLengthsOptional
  actualSeqLengthsKv: actualSeqLengthsKvOptional
  deqScale1: deqScale1Optional
  quantScale1: quantScale1Optional
  deqScale2: deqScale2Optional
  quantScale2: quantScale2Optional
  quantOffset2: quantOffset2Optional
  antiquantScale: antiquantScaleOptional
  antiquantOffset: antiquantOffsetOptional
  blockTable: blockTableOptional
  queryPaddingSize: queryPaddingSizeOptional
  kvPaddingSize: kvPaddingSizeOptional
  keyAntiquantScale: keyAntiquantScaleOptional
  keyAntiquantOffset: keyAntiquantOffsetOptional
  valueAntiquantScale: valueAntiquantScaleOptional
  valueAntiquantOffset: valueAntiquantOffsetOptional
  keySharedPrefix: keySharedPrefixOptional
  valueSharedPrefix: valueSharedPrefixOptional
  actualSharedPrefixLen: actualSharedPrefixLenOptional
  queryRope: queryRopeOptional
  keyRope: keyRopeOptional
  keyRopeAntiquantScale: keyRopeAntiquantScaleOptional
  dequantScaleQuery: dequantScaleQueryOptional
  learnableSink: learnableSinkOptional
let:
  # What versions 2 and 3 lack.
  queryRopeOptional: 'null'
  keyRopeOptional: 'null'
  dequantScaleQueryOptional: 'null'
  learnableSinkOptional: 'null'
params:
  key: { type: tensors, dtypes: [attentionHalves, int8, int4, int32] }
  value: { type: tensors, dtypes: [attentionHalves, int8, int4, int32] }
  keyAntiquantMode:
    type: int64
    default: perChannel
    values: attentionScaleMode
    note: What the scale of the keys varies by.
  valueAntiquantMode:
    type: int64
    default: perChannel
    values: attentionScaleMode
    note: What the scale of the values varies by.
  queryQuantMode:
    type: int64
    default: perChannel
    values: attentionScaleMode
    note: Must be perTokenAndHead where the query of latent attention has a scale.
breaks:
  longPromptScales:
    query: 'float16[2, 2, 17, 128]'
    key: ['int8[2, 2, 16, 128]']
    value: ['int8[2, 2, 16, 128]']
    keyAntiquantScaleOptional: 'float16[256]'
    valueAntiquantScaleOptional: 'float16[256]'
