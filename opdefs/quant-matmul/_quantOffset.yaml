# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantOffset
params:
  x2Offset: { type: tensor, optional: true, formats: ND, dtypes: float32, note: Added to an int8 result after scaling. }
rules:
  - { id: offsetShape, use: 'fusedShapes(x2Offset, [[1], [n]])', when: x2Scale.rank === 1 }
  - id: offsetResult
    require: out.dtype === int8
    when: x2Offset !== null && !ignoresOffset
    message: out is {out.dtype}, but only an int8 result takes an offset
let:
  ignoresOffset: 'false'
