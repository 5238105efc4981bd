# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: mxQuantAlongAxis
extends: mxQuant
params:
  x: { type: tensor, dtypes: floats, rank: 1..7 }
  axis: { type: int64, default: -1, note: The axis that the blocks run along. }
  blocksize: { type: int64, default: 32, note: How many elements share a scale. }
  yOut: { type: tensor, direction: out, dtypes: mxElements, dtype: target, shape: x.shape, contiguous: true }
  mxscaleOut: { type: tensor, direction: out, dtypes: float8_e8m0, shape: 'mxScaleShape(x.shape, axis, blocksize)', contiguous: true }
rules:
  - { use: 'axis(axis, x)', status: 561002 }
  - { use: 'between(blocksize, 32, 1024)', status: 561002 }
  - { use: 'multipleOf(blocksize, 32)', status: 561002 }
  - when: x.dtype === float32
    require: blocksize === 32
    status: 561002
    message: blocksize is {blocksize}, but must be 32 for a float32 x
  - { use: 'quantPacks(x, target)', status: 561002 }
  - { use: yOut.dtype, status: 561002 }
  - { use: yOut.shape, status: 561002 }
  - { use: mxscaleOut.shape, status: 561002 }
example: { x: 'float16[2, 64]' }
