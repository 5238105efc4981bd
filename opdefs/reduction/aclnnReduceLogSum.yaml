# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnReduceLogSum
summary: Computes the logarithm of the sum along the given axes.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
let:
  isCopy: noopWithEmptyAxes && axes.length === 0
  reduced: 'isCopy ? data.shape : reduce(data.shape, axes, keepDims)'
params:
  data: { type: tensor, rank: 0..8, dtypes: { all: [float16, float32], ascend-950: [+bfloat16] } }
  axes: { type: ints, default: [], note: 'The axes to reduce; with none, all of them.' }
  keepDims: { type: bool, default: false, note: 'Whether reduced axes stay, with size 1.' }
  noopWithEmptyAxes: { type: bool, default: false, note: 'With no axes, copy data instead of reducing every axis.' }
  reduce:
    type: tensor
    direction: out
    dtypes: { all: [float16, float32], ascend-950: [+bfloat16] }
    defaultShape: reduced
    defaultDtype: data.dtype
rules:
  - use: axes(axes, data)
  - accept: data.empty
  - { use: 'resultShaped(reduce, reduced)', when: '!isCopy' }
  - use: receives(reduce, reduced, data.dtype)
  - { use: 'receivesFormat(reduce, data)', when: 'isCopy' }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: [atlas-inference, a2-a3]
    params:
      data: { dtypes: [-bfloat16] }
      reduce: { dtypes: [-bfloat16] }
