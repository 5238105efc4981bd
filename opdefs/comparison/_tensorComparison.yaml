# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: tensorComparison
extends: binary
params:
  out: { defaultDtype: bool }
rules:
  - use: meetsTensor(self, other)
