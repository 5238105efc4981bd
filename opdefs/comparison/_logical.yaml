# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: logical
extends: binary
params:
  self: { dtypes: arithmeticDtypes }
  other: { dtypes: arithmeticDtypes }
  out: { defaultDtype: bool }
