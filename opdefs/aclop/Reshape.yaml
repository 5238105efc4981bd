# yaml-language-server: $schema=../opdef.schema.json
format: 1
aclop: Reshape
summary: Copies the elements into another shape.
products: before-950
inputs:
  x: { dtypes: [float16, float32, bfloat16, float64, integers, unsigned, bool, complexes, complex32] }
  shape: { type: ints, note: 'The new sizes. One may be -1, for whatever is left.' }
attrs:
  axis: { type: int, default: 0, note: The first axis that `shape` replaces. }
  num_axes: { type: int, default: -1, note: 'How many axes it replaces; -1 is all the rest.' }
outputs:
  y: { shape: 'sizes.map((size) => (size === -1 ? rest : size))', dtype: x.dtype }
let:
  first: 'axis < 0 ? axis + x.rank + 1 : axis'
  last: 'num_axes === -1 ? x.rank : first + num_axes'
  sizes: '[...x.shape.slice(0, first), ...shape, ...x.shape.slice(last)]'
  known: prod(sizes.filter((size) => size !== -1))
  rest: 'known === 0 ? 0 : floor(x.numel / known)'
rules:
  - use: between(axis, -x.rank - 1, x.rank)
  - use: between(num_axes, -1, x.rank - first)
  - use: allAtLeast(shape, -1)
  - require: shape.filter((size) => size === -1).length <= 1
    message: shape is {shape}, but only one size may be -1
    breaks: { shape: [-1, -1] }
  - require: 'known * (shape.includes(-1) ? rest : 1) === x.numel'
    param: shape
    message: x has {x.numel} elements, which do not fit the shape {sizes}
example: { x: 'float32[2, 3]', shape: [3, 2] }
