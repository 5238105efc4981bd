# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantBatchMatmul
summary: Multiplies a float16 matrix by an int8 one that is scaled back on the way.
deprecated: The vendor plans to remove it; use aclnnWeightQuantBatchMatmulV3.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
extends: quantProduct
params:
  x1: { type: tensor, nullStatus: 161002, rank: 2..8, dtypes: float16, passAs: ND, storage: shape }
  x2: { type: tensor, nullStatus: 161002, rank: 2..8, dtypes: int8, passAs: ND, storage: shape }
  diagonalMatrix: { type: tensor, optional: true, storage: shape, note: 'For up to 64 rows, a 32 by 32 identity matrix.' }
  deqOffset: { type: tensor, optional: true, storage: shape, note: 'For up to 64 rows, the offsets of x2.' }
  deqScale: { type: tensor, optional: true, storage: shape, note: 'For up to 64 rows, the packed scales of x2.' }
  addOffset: { type: tensor, optional: true, storage: shape, note: 'For more rows, the offsets of x2.' }
  mulScale: { type: tensor, optional: true, storage: shape, note: 'For more rows, the scales of x2.' }
  bias: { type: tensor, optional: true, dtypes: float32, storage: shape }
  transposeX1: bool
  transposeX2: bool
  antiquantScale: { type: float, default: 1, note: 'For more than 64 rows, one scale for all of x2.' }
  antiquantOffset: { type: float, default: 0, note: 'For more than 64 rows, one offset for all of x2.' }
  out: { type: tensor, direction: out, nullStatus: 161002, dtypes: float16, defaultShape: product }
let:
  fits(t, dim): t.rank === 0 || [1, n].includes(t.shape[dim])
  wide(t): 't.dtype === float16 && (transposeX2 && t.rank === 1 ? t.numel === 1 : fits(t, transposeX2 ? -2 : -1))'
rules:
  - require: m > 64 || (diagonalMatrix !== null && deqOffset !== null && deqScale !== null)
    message: with {m} rows, diagonalMatrix, deqOffset and deqScale are all needed
  - when: m <= 64
    require: diagonalMatrix.dtype === int8 && diagonalMatrix.shape === [32, 32]
    message: diagonalMatrix is {diagonalMatrix}, but must be int8[32, 32]
  - { when: m <= 64, require: 'deqOffset.dtype === int32 && fits(deqOffset, -1)', message: 'deqOffset is {deqOffset}, but must have 1 or {n} int32 columns' }
  - { when: m <= 64, require: 'deqScale.dtype === uint64 && fits(deqScale, -1)', message: 'deqScale is {deqScale}, but must have 1 or {n} uint64 columns' }
  - { when: m > 64, require: wide(addOffset), message: 'addOffset is {addOffset}, but must be float16 and broadcast to x2' }
  - { when: m > 64, require: wide(mulScale), message: 'mulScale is {mulScale}, but must be float16 and broadcast to x2' }
  - { require: 'fits(bias, -1)', message: 'bias has shape {bias.shape}, but must have 1 or {n} columns' }
  - use: fusedShape(out, [...x1.shape.slice(0, out.rank - 2), m, n])
example: { x1: 'float16[65, 4]', x2: 'int8[4, 3]' }
