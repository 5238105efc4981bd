# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionBatched
# The layouts with a batch axis.
let:
  # The band mode counts its window from the last query and key.
  shift: 'sparseMode === 4 ? queryLength - keyLength : 0'
rules:
  - require: >-
      preTokens + nextTokens >= 0 && preTokens + shift >= leastOverlap - keyLength
      && nextTokens - shift >= leastOverlap - queryLength
    when: '!packed && masked && (sparseMode === 0 || sparseMode === 4)'
    id: window
    status: 561002
    message: preTokens {preTokens} and nextTokens {nextTokens} leave none of the {keyLength} keys to the {queryLength} queries
breaks:
  window: { attenMaskOptional: 'bool[4, 4]', preTokens: -2, nextTokens: 1 }
