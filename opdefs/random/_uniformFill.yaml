# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: uniformFill
params:
  selfRef: { type: tensor, direction: inout, writeOnly: true, rank: 0..8, dtypes: reals }
  from: { type: double, default: 0, note: The lower bound. }
  to: { type: double, default: 1, note: 'The upper bound, which is left out.' }
rules:
  - require: '!(from > to)'
    message: from is {from}, but must not be above to, which is {to}
