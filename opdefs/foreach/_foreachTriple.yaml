# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: foreachTriple
extends: foreachPair
params:
  x3: { type: tensors, formats: public, overwritable: true, chunk: 50 }
rules:
  - use: foreachDtypeOf(x3, x1)
  - { use: 'foreachOneForEach(x3, x1)', status: 561002 }
  - { use: 'foreachShapesOf(x3, x1)', status: 561002 }
