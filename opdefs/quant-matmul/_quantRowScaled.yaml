# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantRowScaled
extends: quantScaled
params:
  x1Scale: { type: tensor, optional: true, dtypes: { all: float32, ascend-950: [+float8_e8m0] }, note: Scales the rows of the product. }
example: { x1: 'int8[2, 4]', x2: 'int8[4, 2]', x2Scale: 'uint64[1]' }
breaks:
  int4Layout: { x1: 'int4[2, 3]', x2: 'int4[3, 2]' }
rules:
  - { id: rowScale, use: 'fusedShape(x1Scale, [m])', when: plain && isInteger(x1.dtype) }
  - id: scaleRanks
    require: x2Scale.rank === 1 || x1Scale !== null || bits(x1.dtype) !== bits(x2.dtype)
    message: x2Scale has shape {x2Scale.shape}, but scales for groups or blocks need those of x1 too
