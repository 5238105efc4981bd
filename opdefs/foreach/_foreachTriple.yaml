# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: foreachTriple
extends: foreachPair
params:
  x3: { type: tensors, formats: public }
rules:
  - use: foreachDtypeOf(x3, x1)
  - { use: 'foreachShapesOf(x3, x1)', status: 561002 }
