# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantGrouped
extends: [quantRowScaled, quantOffset]
params:
  yScale: { type: tensor, optional: true, note: 'Scales the columns of the result, for a float4 x2.' }
  x1Offset: { type: tensor, optional: true, note: Reserved. }
  yOffset: { type: tensor, optional: true, note: 'A correction for each column, for an int8 x1 with an int4 x2.' }
  groupSize: { type: int64, default: 0, note: 'The block that shares a scale: k + n * 2 ** 16 + m * 2 ** 32. A zero is worked out from the shapes.' }
rules:
  - { use: fusedUnused(x1Offset), first: true, status: 161001 }
  - { use: fusedUnused(yOffset), when: x1.dtype !== int8 || !holdsInt4(x2), first: true, status: 161001 }
  - { use: fusedUnused(yScale), when: bits(x1.dtype) === bits(x2.dtype), first: true, status: 161001 }
