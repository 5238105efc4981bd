# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantBatchMatmulInplaceAdd
summary: Adds the product of two float8 matrices to a float32 matrix, in place.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
extends: quantProduct
params:
  x1: { type: tensor, nullStatus: 161002, rank: 2, formats: ND, dtypes: float8s, note: 'The left matrix, [k, m].' }
  x2: { type: tensor, nullStatus: 161002, rank: 2, formats: ND, dtypes: float8s }
  x1ScaleOptional:
    type: tensor
    nullStatus: 161002
    shape: 'blocks ? [ceilDiv(k, 64), m, 2] : [1]'
    dtype: 'blocks ? float8_e8m0 : float32'
    note: 'The scales of x1: one for each 32 values along k, or one in all for hifloat8.'
  x2Scale:
    type: tensor
    nullStatus: 161002
    shape: 'blocks ? [ceilDiv(k, 64), n, 2] : [1]'
    dtype: x1ScaleOptional.dtype
    note: The scales of x2, likewise.
  yRef: { type: tensor, direction: inout, nullStatus: 161002, formats: ND, dtypes: float32, shape: '[m, n]', contiguous: true }
  transposeX1: { type: bool, default: true, note: Must be true for a contiguous x1. }
  transposeX2: { type: bool, note: Must be false for a contiguous x2. }
  groupSize: { type: int64, default: 0, note: 'The block that shares a scale: k + n * 2 ** 16 + m * 2 ** 32. A zero is worked out from the shapes.' }
let:
  blocks: x1.dtype !== hifloat8
rules:
  - { require: blocks === (x2.dtype !== hifloat8), message: 'x1 is {x1.dtype} and x2 is {x2.dtype}, but both or neither must be hifloat8' }
  - use: equal(transposeX1, !swappedView(x1))
  - use: equal(transposeX2, swappedView(x2))
  - use: notEmpty(x1)
  - use: notEmpty(x2)
  - require: 'blocks ? [0, 32].includes(groupSize % 65536) : groupSize === 0'
    message: groupSize is {groupSize}, but its k part must be 32, and all of it 0 for hifloat8
example: { x1: 'hifloat8[64, 2]', x2: 'hifloat8[64, 4]', x1ScaleOptional: 'float32[1]', x2Scale: 'float32[1]', yRef: 'float32[2, 4]' }
changes:
  9.0.0:
    params:
      x1: { dtypes: [-hifloat8] }
      x2: { dtypes: [-hifloat8] }
