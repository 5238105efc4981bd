# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionPackedBackward
extends: [flashAttentionBackward, flashAttentionSequences, flashAttentionPacked, flashAttentionTiling]
rename: { key: keyIn, realShiftOptional: pseShiftOptional }
without: [batch]
let:
  otherMaskFits: on('ascend-950') || prod(attenMaskOptional.shape.slice(-2)) >= queryLength * keyLength
rules:
  # Where both tensors have rows past their last sequence, the library reads the last item of each list.
  - require: actualSeqQLenOptional.length > 0 && actualSeqKvLenOptional.length > 0
    when: '!query.empty && !actualSeqQLenOptional.includes(query.shape[0]) && !actualSeqKvLenOptional.includes(keyIn.shape[0])'
    first: true
    guard: true
    message: actualSeqQLenOptional and actualSeqKvLenOptional each need an item for each sequence
    breaks: { actualSeqQLenOptional: [], actualSeqKvLenOptional: [1] }
example:
  query: 'bfloat16[4, 2, 16]'
  keyIn: 'bfloat16[4, 2, 16]'
  value: 'bfloat16[4, 2, 16]'
  dy: 'bfloat16[4, 2, 16]'
  attentionInOptional: 'bfloat16[4, 2, 16]'
  actualSeqQLenOptional: [4]
  actualSeqKvLenOptional: [4]
  inputLayout: TND
  softmaxMaxOptional: 'float32[4, 2, 8]'
  softmaxSumOptional: 'float32[4, 2, 8]'
