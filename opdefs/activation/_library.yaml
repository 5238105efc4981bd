# yaml-language-server: $schema=../opdef.schema.json
format: 1
valueSets:
  geluApproximation: { none: 0, tanh: 1 }
let:
  gateHalfShape(x, dim): withSize(x.shape, dim, floorDiv(sizeAt(x.shape, dim), 2))
checks:
  gateSplits(x, dim):
    - require: sizeAt(x.shape, dim) % 2 === 0
      message: '{name(x)} has shape {x.shape}, but needs an even size along axis {dim} to be halved'
  gateHalfOf(half, x, dim):
    - require: half.shape === gateHalfShape(x, dim)
      message: '{name(half)} has shape {half.shape}, but must have {gateHalfShape(x, dim)}'
  shrinkBound(bound):
    - require: '!(bound.value < 0)'
      message: '{name(bound)} is {bound.value}, but must not be negative'
  preluWeight(weight, x):
    - require: 'weight.numel === 1 || (x.rank > 1 && weight.numel === x.shape[1])'
      message: '{name(weight)} has {weight.numel} elements, but needs one, or one for each channel of shape {x.shape}'
  weightPerRow(weight, x):
    - require: weight.numel === prod(x.shape.slice(0, -1))
      message: '{name(weight)} has {weight.numel} elements, but needs one for each row of shape {x.shape}'
