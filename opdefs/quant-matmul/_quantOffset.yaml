# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantOffset
params:
  x2Offset: { type: tensor, optional: true, dtypes: float32, note: Added to an int8 result after scaling. }
rules:
  - { id: offsetShape, use: 'fusedShapes(x2Offset, [[1], [n]])', when: plain }
  - { id: offsetResult, use: 'fusedDtypes(out, [int8])', when: x2Offset !== null && x1Scale === null }
