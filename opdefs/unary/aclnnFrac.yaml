# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFrac
summary: Keeps the fractional part of each element, with its sign.
extends: unaryKeepingDtype
rename: { self: input }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  input: { type: tensor, dtypes: [floats, integers] }
  out: { type: tensor, direction: out }
rules:
  - { use: 'receivesFormat(out, input)', when: '!input.empty && isInteger(input.dtype)', id: outFormat }
