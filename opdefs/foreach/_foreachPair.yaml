# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: foreachPair
extends: foreach
rename: { x: x1 }
params:
  x2: { type: tensors, formats: public, overwritable: true, chunk: 50 }
rules:
  - use: foreachDtypeOf(x2, x1)
  - { use: 'foreachOneForEach(x2, x1)', status: 561002 }
  - { use: 'foreachShapesOf(x2, x1)', status: 561002 }
