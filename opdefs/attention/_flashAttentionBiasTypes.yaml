# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionBiasTypes
let:
  buildsBias: pseType === 2 || pseType === 3
params:
  realShiftOptional: tensor
rules:
  - require: realShiftOptional !== null && realShiftOptional.dtype === float32
    when: buildsBias
    param: realShiftOptional
    message: pseType is {pseType}, which needs float32 slopes in {name(realShiftOptional)}
  - { use: 'between(pseType, 0, 3)', status: 561002 }
  - use: neededWhere(realShiftOptional, 'unless pseType is addThenScale')
    when: pseType === 0
    products: a2-a3
    since: 8.5.0
  - { use: 'tilerRank(realShiftOptional, [1, 2])', when: buildsBias, id: slopes }
  - require: realShiftOptional.shape === [headNum] || realShiftOptional.shape === [batch, headNum]
    when: buildsBias && backward
    id: slopeCount
    status: 561002
    message: '{name(realShiftOptional)} has shape {realShiftOptional.shape}, but its slopes must be [{headNum}] or [{batch}, {headNum}]'
  - require: queryLength === keyLength
    when: buildsBias && !backward && !packed
    products: a2-a3
    id: alibiSquare
    status: 561002
    message: there are {queryLength} queries and {keyLength} keys, but pseType {pseType} needs as many of each
breaks:
  slopes: { realShiftOptional: 'float32[1, 1, 2]', pseType: 2 }
