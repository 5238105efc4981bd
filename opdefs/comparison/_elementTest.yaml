# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: elementTest
extends: unary
params:
  out: { dtypes: bool }
