# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: foreachStrictPair
extends: foreachStrictScalar
without: [none]
rename: { x: x1 }
params:
  x2: { type: tensors, formats: public, shape: foreachShapes(x1), dtype: foreachDtypes(x1), overwritable: true, chunk: 50 }
rules:
  - { use: 'foreachOneForEach(x2, x1)', first: true }
  - { use: 'sameLength(x2, x1)', first: true }
  - { accept: x1.length === 0, first: true, id: none }
