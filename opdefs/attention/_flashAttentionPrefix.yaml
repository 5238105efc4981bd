# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionPrefix
# What the forward pass asks of prefixes in the layouts with a batch axis.
let:
  hasPrefixMode: '!packed && masked && prefixOptional.length === batch'
  leastPrefix: max(keyLength - queryLength, 0)
  prefixesFit: prefixOptional.every((length) => length >= leastPrefix && length <= keyLength)
rules:
  - require: prefixesFit
    when: hasPrefixMode && sparseMode === 6
    id: prefixLengths
    status: 561002
    message: prefixOptional is {prefixOptional}, but each length must be from {leastPrefix} to {keyLength}
  # Mode 5 ignores prefixes that do not fit.
  - require: batch === 1 || (attenMaskOptional.rank === 4 && attenMaskOptional.shape[0] === batch)
    when: hasPrefixMode && sparseMode === 5 && prefixesFit
    id: prefixMask
    status: 561002
    message: attenMaskOptional has shape {attenMaskOptional.shape}, but sparseMode 5 needs four axes, with a mask for each of the {batch} sequences
breaks:
  prefixLengths:
    query: 'float16[1, 2, 4, 16]'
    key: 'float16[1, 2, 4, 16]'
    value: 'float16[1, 2, 4, 16]'
    attenMaskOptional: 'bool[3072, 2048]'
    prefixOptional: [5]
    inputLayout: BNSD
    sparseMode: 6
  prefixMask:
    query: 'float16[2, 2, 4, 16]'
    key: 'float16[2, 2, 4, 16]'
    value: 'float16[2, 2, 4, 16]'
    attenMaskOptional: 'bool[4, 4]'
    prefixOptional: [1, 1]
    inputLayout: BNSD
    sparseMode: 5
