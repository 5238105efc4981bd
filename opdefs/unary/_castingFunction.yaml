# yaml-language-server: $schema=../opdef.schema.json
format: 1
# The library has no list of dtypes for out: it takes whichever can hold the result.
family: castingFunction
extends: unary
params:
  out: { defaultDtype: toFloat(self.dtype) }
rules:
  - { id: castable, use: 'holds(out, toFloat(self.dtype))' }
