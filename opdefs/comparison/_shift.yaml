# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: shift
params:
  self: { type: tensor, dtypes: [integers, unsigned] }
  shiftBits: { dtypes: [integers, unsigned], note: By how many bits to shift. }
  out: { type: tensor, direction: out, dtypes: [integers, unsigned] }
rules:
  - accept: empty
  - use: promotes(self, shiftBits)
