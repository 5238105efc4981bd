# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  sliceable: [floats, int8, uint8, indices, bool]
  splittable: { all: [reals, bfloat16, bool, complexes], ascend-950: [+unsigned] }
let:
  # A bound counts from the end where negative, and is then clamped.
  sliceBound(bound, size, low, high): 'min(max(bound < 0 ? bound + size : bound, low), high)'
  sliceLength(size, start, end, step): max(ceilDiv(sliceBound(end, size, 0, size) - sliceBound(start, size, 0, size), step), 0)
checks:
  splitInto(out, shapes):
    - require: range(shapes.length).every((i) => out[i].shape === shapes[i] || (out[i].numel === 1 && prod(shapes[i]) === 1))
      param: out
      message: '{name(out)} holds shapes {out.map((piece) => piece.shape)}, but the pieces have {shapes}'
  # A single piece is a plain copy.
  splitWhole(out, x):
    - { use: 'receivesShape(out[0], x.shape)', param: out }
    - { use: 'receivesFormat(out[0], x)', param: out }
