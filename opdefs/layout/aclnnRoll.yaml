# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRoll
summary: Moves elements along the given axes, wrapping around at the ends.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  x:
    type: tensor
    rank: 0..8
    dtypes:
      all: [float16, float32, int8, uint8, int32, int64, uint32, bool]
      from-a2: [+bfloat16, +int16]
  shifts: { type: ints, note: How far to move along each axis. }
  dims: { type: ints, default: [], note: 'The axes; with none, the tensor is rolled as if flat.' }
  out: { type: tensor, direction: out, shape: x.shape, dtype: x.dtype }
rules:
  - require: dims.length === 0 || shifts.length === dims.length
    message: shifts and dims must have the same length
    param: shifts
  - when: dims.length === 0
    require: shifts.length === 1
    message: with no dims, shifts must hold one item
  - accept: x.empty
  - when: x.rank === 0
    require: dims.length === 0
    message: x has no axes, so dims must be empty
  - use: axes(dims, x)
  - use: receivesFormat(out, x)
example: { x: 'float32[4, 2]', shifts: [1], dims: [0] }
changes:
  8.1.RC1:
    params:
      x: { dtypes: [-int16] }
  9.0.0:
    params:
      x: { dtypes: { from-a2: [-int16] } }
  9.2.0-beta.2:
    params:
      x: { dtypes: { ascend-950: [+complex64] } }
