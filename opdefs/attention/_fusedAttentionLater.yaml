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
params:
  key: { type: tensors, dtypes: [attentionHalves, int8, int4, int32] }
  value: { type: tensors, dtypes: [attentionHalves, int8, int4, int32] }
  keyAntiquantScaleOptional: { type: tensor, dtypes: floats, note: Dequantizes the keys alone. }
  keyAntiquantOffsetOptional: { type: tensor, dtypes: floats }
  valueAntiquantOffsetOptional: { type: tensor, dtypes: floats }
  valueAntiquantScaleOptional: { type: tensor, dtypes: floats, note: Dequantizes the values alone. }
  keySharedPrefixOptional: { type: tensor, note: 'Keys that precede every sequence, with a batch of 1.' }
  valueSharedPrefixOptional: { type: tensor, note: The values of that prefix. }
  actualSharedPrefixLenOptional: { type: ints, note: 'The length in use of the prefix, as one item.' }
  queryRopeOptional:
    type: tensor
    dtypes: [attentionHalves, int8]
    note: The rotary part of each query head, for latent attention.
  keyRopeOptional: { type: tensor, dtypes: [attentionHalves, int8, int4], note: The rotary part of each key head. }
  keyRopeAntiquantScaleOptional: { type: tensor, note: Reserved. Leave it out. }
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
rules:
  - use: attentionPair(keyAntiquantScaleOptional, valueAntiquantScaleOptional)
  - use: attentionPair(keySharedPrefixOptional, valueSharedPrefixOptional)
