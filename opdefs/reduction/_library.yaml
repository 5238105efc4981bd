# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  reducible: [reals, bool]
checks:
  # The library compares most results with their outputs late, and takes any two shapes of one element as equal.
  resultShaped(out, shape):
    - require: out.shape === shape || (out.numel === 1 && prod(shape) === 1)
      param: out
      message: '{name(out)} has shape {out.shape}, but the result has {shape}'
  reducesSomething(x, dims):
    - require: dims.every((dim) => sizeAt(x.shape, dim) > 0)
      message: '{name(x)} has shape {x.shape}, so there is nothing to reduce along {dims}'
  fillableWhenEmpty(x, out):
    - when: x.empty
      require: '!isComplex(out.dtype) && !unsigned.includes(out.dtype)'
      param: out
      message: '{name(x)} is empty, so {name(out)} cannot be {out.dtype}'
  # A tensor with no axes is its own result, and is copied.
  copiesAxisless(out, x):
    - { use: 'receivesShape(out, x.shape)', when: x.rank === 0 }
    - { use: 'receivesFormat(out, x)', when: x.rank === 0 }
