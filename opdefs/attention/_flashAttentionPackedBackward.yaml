# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionPackedBackward
extends: [flashAttentionBackward, flashAttentionPacked]
example:
  query: 'bfloat16[4, 2, 16]'
  keyIn: 'bfloat16[4, 2, 16]'
  value: 'bfloat16[4, 2, 16]'
  dy: 'bfloat16[4, 2, 16]'
  attentionInOptional: 'bfloat16[4, 2, 16]'
  actualSeqQLenOptional: [4]
  actualSeqKvLenOptional: [4]
  inputLayout: TND
