# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: scalarComparison
extends: binaryWithScalar
params:
  out: { defaultDtype: bool }
