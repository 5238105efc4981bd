# yaml-language-server: $schema=../opdef.schema.json
format: 1
# Ascend 950 wants one format throughout, which operands of different ranks would not get by default.
family: binaryOfOneFormat
extends: binary
params:
  self: { passAs: ND }
  other: { passAs: ND }
  out: { passAs: ND }
rules:
  - { use: 'oneUntiledFormat(self, other, out)', products: ascend-950 }
