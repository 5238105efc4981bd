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
  - use: axis(axis, x)
  - use: between(blocksize, 32, 1024)
  - use: multipleOf(blocksize, 32)
  - when: x.dtype === float32
    require: blocksize === 32 && sizeAt(x.shape, axis) >= 32
    message: x is float32, so blocksize ({blocksize}) must be 32, and axis {axis} of {x.shape} at least that long
  - use: quantPacks(x, target)
example: { x: 'float16[2, 64]' }
