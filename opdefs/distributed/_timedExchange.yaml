# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: timedExchange
params:
  performanceInfoOptional: { type: tensor, direction: inout, const: true, optional: true, contiguous: true, dtypes: int64, note: 'The microseconds spent waiting for each rank are added to it, [epWorldSize].' }
rules:
  - { use: 'fusedShape(performanceInfoOptional, [epWorldSize])', products: a2-a3, status: 561002 }
  - { use: fusedAbsent(performanceInfoOptional), when: twoLevel, products: atlas-a3, status: 561002 }
