# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: foreach
extends: foreachInput
params:
  out: { type: tensors, direction: out, formats: public, defaultShape: foreachShapes(x), defaultDtype: foreachDtypes(x), contiguous: true, chunk: 50 }
rules:
  - { use: 'foreachDtypeOf(out, x)', id: outDtype }
  - { use: 'foreachOneForEach(out, x)', id: outLength, status: 561002 }
  - { use: 'foreachRoom(out, x)', id: outRoom }
