# yaml-language-server: $schema=../opdef.schema.json
format: 1
aclop: Roll
summary: Moves elements along the given axes, wrapping around at the ends.
products: [atlas-training, atlas-inference, a2-a3]
inputs:
  x: { dtypes: [floats, int8, uint8, int32, uint32, int64] }
attrs:
  shifts: { type: ints, note: How far to move along each axis. }
  dims: { type: ints, default: [], note: 'The axes; with none, the tensor is rolled as if flat.' }
outputs:
  y: { shape: x.shape, dtype: x.dtype }
rules:
  - require: shifts.length === max(dims.length, 1)
    message: shifts must have an item for each of dims, or one item where dims is empty
  - for: dim of dims
    require: dim >= -x.rank && dim < x.rank
    message: dims holds {dim}, but x has {x.rank} axes
example: { x: 'float32[4, 2]', shifts: [1], dims: [0] }
