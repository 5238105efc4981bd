# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: complexFunction
extends: realFunction
params:
  self: { dtypes: [+complexes] }
  out: { dtypes: [+complexes] }
