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
  # Past eight axes the library flattens the tensor to the size of its storage, and goes on with a null where that differs.
  flattensWhole(x):
    - when: x.rank > 8 && !x.empty
      require: >-
        isPrivateFormat(x.format) ? x.shape[-2] % 16 === 0 && x.shape[-1] % max(16, 256 / bits(x.dtype)) === 0
        : sum(range(x.rank).map((i) => (x.shape[i] - 1) * x.strides[i])) + 1 === x.numel
      guard: true
      message: '{name(x)} has {x.rank} axes, so it must fill its storage, with no gaps, repeats or padding'
  gateBlocks(x, dim):
    - require: (prod(x.shape.slice(axis(dim, x.rank))) / 2 * bits(x.dtype)) % 512 === 0
      products: atlas-inference
      message: '{name(x)} has shape {x.shape}, but on this product each half from axis {dim} on must fill whole blocks of 64 bytes'
