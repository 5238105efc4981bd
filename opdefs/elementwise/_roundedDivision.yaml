# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: roundedDivision
extends: division
params:
  mode: { values: divisionRounding, default: none, note: 'How to round the quotient: not at all, towards zero, or down.' }
  out: { defaultDtype: quotient }
let:
  quotient: 'mode === 0 ? toFloat(result) : result'
rules:
  - use: between(mode, 0, 2)
  - { use: 'holds(out, quotient)', when: mode !== 1, products: ascend-950 }
  - require: mode === 0 || empty || !isComplex(result)
    message: mode is {mode}, but a {result} quotient cannot be rounded
