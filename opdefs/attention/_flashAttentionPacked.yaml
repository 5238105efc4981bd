# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionPacked
let:
  layouts: "['TND']"
params:
  actualSeqQLenOptional: { type: ints, note: Where each sequence ends in query (running totals). }
  actualSeqKvLenOptional: { type: ints, note: Where each sequence ends in the keys (running totals). }
  inputLayout: { type: string, default: TND, values: [TND], note: 'The axes are tokens, heads and head size.' }
rules:
  - require: actualSeqQLenOptional.length > 0 || actualSeqKvLenOptional.length > 0
    when: '!query.empty'
    guard: true
    message: actualSeqQLenOptional and actualSeqKvLenOptional are empty, but each needs an item for each sequence
