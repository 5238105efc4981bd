# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionBiasTypes
let:
  buildsBias: pseType === 2 || pseType === 3
rules:
  - when: buildsBias
    require: realShiftOptional !== null && realShiftOptional.dtype === float32
    param: realShiftOptional
    message: pseType is {pseType}, which needs float32 slopes in realShiftOptional
