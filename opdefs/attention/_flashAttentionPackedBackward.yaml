# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionPackedBackward
extends: [flashAttentionBackward, flashAttentionSequences, flashAttentionPacked, flashAttentionTiling, flashAttentionSequenceWindows]
rename: { key: keyIn, realShiftOptional: pseShiftOptional }
without: [batch, lists, padding]
let:
  otherMaskFits: on('ascend-950') || maskHasRoom
rules:
  # Where both tensors have rows past their last sequence, the library reads the last item of each list.
  - require: actualSeqQLenOptional.length > 0 && actualSeqKvLenOptional.length > 0
    when: '!query.empty && !actualSeqQLenOptional.includes(query.shape[0]) && !actualSeqKvLenOptional.includes(keyIn.shape[0])'
    first: true
    guard: true
    message: actualSeqQLenOptional and actualSeqKvLenOptional each need an item for each sequence
    breaks: { actualSeqQLenOptional: [], actualSeqKvLenOptional: [1] }
  # Before Ascend 950 these are refused ahead of the tiling.
  - use: neededWhere(actualSeqQLenOptional, 'in layout TND')
    when: hasSequences && query.rank === 3
    first: true
    products: a2-a3
    status: 161002
    id: queryList
  - use: neededWhere(actualSeqKvLenOptional, 'in layout TND')
    when: hasSequences && query.rank === 3
    first: true
    products: a2-a3
    status: 161002
    id: keyList
  - use: totalsFitTokens(actualSeqQLenOptional, query)
    when: hasSequences && query.rank === 3
    first: true
    products: a2-a3
    status: 161002
    id: queryTotals
  - use: totalsFitTokens(actualSeqKvLenOptional, keyIn)
    when: hasSequences && query.rank === 3
    first: true
    products: a2-a3
    status: 161002
    id: keyTotals
  - use: paddingMarked(actualSeqQLenOptional, actualSeqKvLenOptional, query, keyIn)
    when: hasSequences && query.rank === 3
    first: true
    products: a2-a3
    status: 161002
    id: paddingFirst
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
