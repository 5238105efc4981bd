# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionSequenceMasks
# What the forward pass asks of each sequence under a mask.
let:
  # Before Ascend 950, sequences of one length with heads of 128 are tiled as a batch.
  ragged: >-
    packed && (on('ascend-950') || headDim !== 128 || !even(queryLengths, queryLength)
    || !even(keyLengths, keyLength))
  reachesKeys(slack): >-
    range(batch).every((i) => queryLengths[i] === 0 || keyLengths[i] === 0
    || queryLengths[i] - slack <= keyLengths[i])
  otherMaskFits: packed && attenMaskOptional.shape === [sum(queryLengths), sum(keyLengths)]
  prefixFits(i): prefixOptional[i] >= max(keyLengths[i] - queryLengths[i], 0) && prefixOptional[i] <= keyLengths[i]
rules:
  - require: sparseMode !== 5
    when: ragged && (masked || on('ascend-950'))
    breaks: { attenMaskOptional: 'bool[4, 4]', sparseMode: 5 }
    status: 561002
    message: sparseMode is {sparseMode}, but layout TND has only the compressed prefix mode, 6
  - require: nextTokens >= 0 && preTokens + nextTokens >= 0 && reachesKeys(preTokens)
    when: ragged && masked && sparseMode === 0
    breaks: { attenMaskOptional: 'bool[4, 4]', nextTokens: -1 }
    status: 561002
    message: preTokens {preTokens} and nextTokens {nextTokens} must leave a key to each query of sequences of {queryLengths} and {keyLengths}, and nextTokens cannot be negative
  - use: queriesWithinKeys(actualSeqQLenOptional, actualSeqKvLenOptional)
    when: ragged && masked && sparseMode === 3
    breaks: { attenMaskOptional: 'bool[2048, 2048]', actualSeqKvLenOptional: [2], sparseMode: 3 }
  - require: preTokens >= 0 && preTokens + nextTokens >= 0 && reachesKeys(nextTokens)
    when: ragged && masked && sparseMode === 4
    breaks: { attenMaskOptional: 'bool[2048, 2048]', preTokens: -1, sparseMode: 4 }
    status: 561002
    message: preTokens {preTokens} and nextTokens {nextTokens} must leave a key to each query of sequences of {queryLengths} and {keyLengths}, and preTokens cannot be negative
  - require: prefixOptional !== null && prefixOptional.length === batch && range(batch).every((i) => prefixFits(i))
    when: ragged && masked && sparseMode === 6
    id: prefix
    breaks: { attenMaskOptional: 'bool[3072, 2048]', sparseMode: 6 }
    status: 561002
    message: prefixOptional is {prefixOptional}, but needs for each sequence a length from its keys less its queries up to its keys, {keyLengths}
  - require: >-
      preTokens >= keyLengths[bandIndex] && queryLengths[bandIndex] - nextTokens <= keyLengths[bandIndex]
      && (sparseMode === 8 || (nextTokens <= 0 && reachesKeys(0)))
    when: packed && masked && sparseMode >= 7
    breaks: { attenMaskOptional: 'bool[2048, 2048]', sparseMode: 7 }
    status: 561002
    message: preTokens {preTokens} and nextTokens {nextTokens} do not suit sparseMode {sparseMode}, whose banded sequence has {queryLengths[bandIndex]} queries and {keyLengths[bandIndex]} keys
