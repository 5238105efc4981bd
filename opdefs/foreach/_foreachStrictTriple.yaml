# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: foreachStrictTriple
extends: foreachStrictPair
without: [none]
params:
  x3: { type: tensors, formats: public, shape: foreachShapes(x1), dtype: foreachDtypes(x1), overwritable: true, chunk: 50 }
rules:
  - { use: 'foreachOneForEach(x3, x1)', first: true }
  - { use: 'sameLength(x3, x1)', first: true }
  - { accept: x1.length === 0, first: true, id: none }
