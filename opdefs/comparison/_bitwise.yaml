# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: bitwise
extends: binary
rules:
  - use: promotes(self, other)
  - use: holds(out, computed)
