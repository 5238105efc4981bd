# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionSequenceWindows
# What the backward pass asks of each sequence under a mask.
let:
  # Ascend 950 tiles sequences of one length as a batch.
  ragged: packed && (sparseMode > 6 || !even(queryLengths, queryLength) || !even(keyLengths, keyLength))
  windowMeets(i): >-
    queryLengths[i] === 0 || keyLengths[i] === 0 || (sparseMode === 0
    ? -preTokens <= keyLengths[i] && -nextTokens <= queryLengths[i]
    : -preTokens <= queryLengths[i] && -nextTokens <= keyLengths[i])
  leastWindow: "ragged && on('ascend-950') ? 1 : 0"
rules:
  - require: sparseMode !== 5
    when: ragged
    products: ascend-950
    id: wholePrefix
    breaks: { actualSeqQLenOptional: [1, 4], actualSeqKvLenOptional: [1, 4], sparseMode: 5 }
    status: 561002
    message: sparseMode is {sparseMode}, but sequences of different lengths have only the compressed prefix mode, 6
  - require: >-
      preTokens + nextTokens >= leastWindow
      && (sparseMode >= 7 ? windowMeets(bandIndex) : range(batch).every((i) => windowMeets(i)))
    when: packed && masked && [0, 4, 7, 8].includes(sparseMode)
    id: sequenceWindow
    breaks: { attenMaskOptional: 'bool[4, 4]', preTokens: -5 }
    status: 561002
    message: preTokens {preTokens} and nextTokens {nextTokens} must add up to at least {leastWindow}, and give a window that meets sequences of {queryLengths} queries and {keyLengths} keys
