# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: bitwiseWithScalar
extends: binaryWithScalar
rules:
  - use: meetsScalar(self, other)
  - use: holds(out, result)
