# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionPackedBackward
extends: [flashAttentionBackward, flashAttentionPacked]
rules:
  # Where both tensors have rows past their last sequence, the library reads the last item of each list.
  - require: actualSeqQLenOptional.length > 0 && actualSeqKvLenOptional.length > 0
    when: '!query.empty && !actualSeqQLenOptional.includes(query.shape[0]) && !actualSeqKvLenOptional.includes(keyIn.shape[0])'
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
