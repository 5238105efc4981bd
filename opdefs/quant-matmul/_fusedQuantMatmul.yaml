# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: fusedQuantMatmul
extends: quantRowScaled
without: [noResult, columnDtypes]
rename: { bias: biasOptional }
example: { x1: 'int8[2, 4]', x2: 'int8[4, 2]', x1Scale: 'float32[2]', x2Scale: 'float32[1]', fusedOpType: gelu_erf }
let:
  transposeX1: 'false'
  transposeX2: 'false'
  x2Offset: 'null'
params:
  x1Scale: { type: tensor, optional: false, rank: 1 }
  x2Scale: { type: tensor, rank: 1, note: 'Scales the product, as a whole or by column.' }
  yScaleOptional: { type: tensor, optional: true, note: Reserved. }
  x1OffsetOptional: { type: tensor, optional: true, note: Reserved. }
  x2OffsetOptional: { type: tensor, optional: true, note: Reserved. }
  yOffsetOptional: { type: tensor, optional: true, note: Reserved. }
  x3Optional: { type: tensor, optional: true, note: Reserved. }
  fusedOpType: { type: string, values: [gelu_erf, gelu_tanh], note: The activation. }
  groupSizeOptional: { type: int64, default: 0, note: Reserved. }
rules:
  - { use: "oneOf(fusedOpType, ['gelu_erf', 'gelu_tanh'])", first: true }
  - { use: fusedUnused(yScaleOptional), first: true, status: 161001 }
  - { use: fusedUnused(x1OffsetOptional), first: true, status: 161001 }
  - { use: fusedUnused(x2OffsetOptional), first: true, status: 161001 }
  - { use: fusedUnused(yOffsetOptional), first: true, status: 161001 }
  - { use: fusedUnused(x3Optional), first: true, status: 161001 }
  - { use: 'equal(groupSizeOptional, 0)', first: true, status: 161001 }
  - { require: holdsInt4(x1) === holdsInt4(x2), message: 'x1 is {x1.dtype} and x2 is {x2.dtype}, but both or neither must be 4-bit' }
  - { id: tiledVector, use: tiledMatrixNotVector(x2) }
