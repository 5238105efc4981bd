# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionSequenceSlopes
# What the alibi modes ask of each sequence in layout TND.
let:
  alibiSequences: packed && buildsBias && (!backward || on('ascend-950'))
  startOf(list): 'list === null || list.length === 0 ? 0 : list[0]'
  leadingBand: masked && sparseMode === 8
rules:
  - require: sparseMode !== 7
    when: alibiSequences && masked
    id: alibiMode
    status: 561002
    message: sparseMode is {sparseMode}, which does not go with pseType {pseType}
  - require: >-
      queryLengths[0] + startOf(qStartIdxOptional) === keyLengths[0] + startOf(kvStartIdxOptional)
      && queryLengths.slice(1) === keyLengths.slice(1)
    when: alibiSequences && leadingBand
    id: alibiBand
    status: 561002
    message: sequences have {queryLengths} queries and {keyLengths} keys, but with pseType {pseType} the first must end at the same position in both, and the others be of equal length
  - require: queryLengths === keyLengths
    when: alibiSequences && !leadingBand && !backward
    products: ascend-950
    id: alibiLengths
    status: 561002
    message: sequences have {queryLengths} queries and {keyLengths} keys, but pseType {pseType} needs as many of each
breaks:
  alibiSquare: never
  alibiMode:
    realShiftOptional: 'float32[2]'
    attenMaskOptional: 'bool[2048, 2048]'
    nextTokens: 0
    sparseMode: 7
    pseType: 2
  alibiBand:
    realShiftOptional: 'float32[2]'
    attenMaskOptional: 'bool[2048, 2048]'
    qStartIdxOptional: [1]
    sparseMode: 8
    pseType: 2
  alibiLengths: { realShiftOptional: 'float32[2]', actualSeqQLenOptional: [1, 4], actualSeqKvLenOptional: [2, 4], pseType: 2 }
