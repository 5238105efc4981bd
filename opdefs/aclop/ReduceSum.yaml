# yaml-language-server: $schema=../opdef.schema.json
format: 1
aclop: ReduceSum
summary: Sums along the given axes.
products: before-950
inputs:
  x: { dtypes: [reals, unsigned, complexes, complex32] }
  axes: { type: ints, note: 'With none, nothing is summed.' }
attrs:
  keep_dims: { type: bool, default: false, note: 'Keeps each summed axis, with size 1.' }
outputs:
  y: { shape: 'axes.length === 0 ? x.shape : reduce(x.shape, axes, keep_dims)', dtype: x.dtype }
rules:
  - for: dim of axes
    require: dim >= -x.rank && dim < x.rank
    message: axes holds {dim}, but x has {x.rank} axes
example: { x: 'float32[2, 3]', axes: [1] }
