# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionPackedForward
extends:
  - flashAttentionForward
  - flashAttentionSequences
  - flashAttentionPacked
  - flashAttentionTiling
  - flashAttentionSequenceMasks
without: [batch]
example:
  query: 'bfloat16[4, 2, 16]'
  key: 'bfloat16[4, 2, 16]'
  value: 'bfloat16[4, 2, 16]'
  actualSeqQLenOptional: [4]
  actualSeqKvLenOptional: [4]
  inputLayout: TND
breaks:
  prefixCount: never
