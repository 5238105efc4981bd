# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionSequences
# Layout TND, in which lists divide the tokens into sequences.
let:
  lengthsOf(totals): 'totals === null ? [0] : lengthsFromTotals(totals)'
  queryLengths: lengthsOf(actualSeqQLenOptional)
  keyLengths: lengthsOf(actualSeqKvLenOptional)
  batch: 'packed ? queryLengths.length : query.shape[batchAxis]'
  queryLength: 'packed ? sorted(queryLengths)[-1] : query.shape[tokenAxis]'
  keyLength: 'packed ? sorted(keyLengths)[-1] : key.shape[tokenAxis]'
  scoreCount: >-
    headNum * (packed ? sum(range(batch).map((i) => queryLengths[i] * keyLengths[i]))
    : batch * queryLength * keyLength)
  biasFits(bias): >-
    (packed && [scoreCount, headNum * sum(keyLengths)].includes(bias.shape[0])) || (bias.rank === 4
    && [1, batch].includes(bias.shape[0]) && bias.shape[1] === headNum && bias.shape[3] === keyLength && (packed
    ? [1024] : [1, queryLength, min(queryLength, 1024)]).includes(bias.shape[2]))
  biasForms: >-
    packed ? 'flat with a value for each head and key or each score, or [batch or 1, heads, 1024, keys]'
    : '[batch or 1, heads, queries or 1, keys]'
  even(lengths, length): lengths.every((n) => n === 0 || n === length)
  bandIndex: >-
    sparseMode === 8 ? queryLengths.findIndex((n) => n !== 0)
    : batch - 1 - reversed(queryLengths).findIndex((n) => n !== 0)
  hasSequences: packed && !query.empty && !key.empty
params:
  actualSeqQLenOptional: { type: ints, note: Where each sequence ends in query (running totals). }
  actualSeqKvLenOptional: { type: ints, note: Where each sequence ends in the keys (running totals). }
rules:
  - require: actualSeqQLenOptional.length > 0 || actualSeqKvLenOptional.length > 0
    when: packed && !query.empty
    id: lists
    guard: true
    message: actualSeqQLenOptional and actualSeqKvLenOptional are empty, but each needs an item for each sequence
  - { use: 'pairedTotals(actualSeqQLenOptional, actualSeqKvLenOptional)', when: hasSequences }
  - { use: 'totalsFitTokens(actualSeqQLenOptional, query)', when: hasSequences }
  - { use: 'totalsFitTokens(actualSeqKvLenOptional, key)', when: hasSequences }
  - use: paddingMarked(actualSeqQLenOptional, actualSeqKvLenOptional, query, key)
    when: hasSequences
    products: a2-a3
    id: padding
