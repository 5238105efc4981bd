# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: spread
extends: reduceAxes
rename: { keepDim: keepdim }
let:
  reduced: 'reduce(self.shape, dim === null ? [] : dim, keepdim)'
params:
  self: { type: tensor, dtypes: floats }
  dim: { type: ints, optional: true }
  correction: { type: int64, default: 1, note: Subtracted from the number of elements in the divisor. }
