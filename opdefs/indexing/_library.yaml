# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  gatherable: [reals, bool, complexes]
  fillable: { all: [floats, indices, bool], ascend-950: [+integers, +float64] }
valueSets:
  scatterReduction: { none: 0, add: 1, mul: 2 }
let:
  # The slices of x that the rows of coordinates in `at` pick.
  slicesAt(x, at): '[...at.shape.slice(0, -1), ...x.shape.slice(at.shape[-1])]'
  gatheredAlong(x, dim, sizes): 'x.rank === 0 ? [] : [...x.shape.slice(0, axis(dim, x.rank)), ...sizes, ...x.shape.slice(axis(dim, x.rank) + 1)]'
checks:
  indexDtype(x):
    - require: x.empty || x.dtype === int32 || x.dtype === int64
      message: '{name(x)} is {x.dtype}, but must be int32 or int64'
  indexListDtypes(list):
    - require: list.every((item) => item.empty || [int32, int64, bool].includes(item.dtype))
      message: '{name(list)} are {list.map((item) => item.dtype)}, but each must be int32, int64 or bool'
  indexWithin(at, x, dim):
    - require: range(min(at.rank, x.rank)).every((i) => i === axis(dim, x.rank) || at.shape[i] <= x.shape[i])
      message: '{name(at)} has shape {at.shape}, which may exceed that of {name(x)}, {x.shape}, only along axis {dim}'
  indexRank(at, x):
    - require: max(at.rank, 1) === max(x.rank, 1)
      message: '{name(at)} has {at.rank} axes, but {name(x)} has {x.rank}'
  # One slice of source for each index, shaped like a slice of x.
  slicePerIndex(source, x, dim, at):
    - when: x.rank > 0
      require: 'withSize(x.shape, dim, at.numel) === (source.rank === 0 ? [1] : source.shape)'
      param: source
      message: '{name(source)} has shape {source.shape}, but {at.numel} indices along axis {dim} need {withSize(x.shape, dim, at.numel)}'
    - when: x.rank === 0
      require: sizeAt(source.shape, dim) === at.numel
      message: '{name(source)} has shape {source.shape}, but there are {at.numel} indices'
  interleavedInto(out, shape):
    - require: out.shape === shape
      param: out
      message: '{name(out)} has shape {out.shape}, but outputSize gives {shape}'
  # With no indices, the library copies x to out.
  scatterCopies(out, x, index):
    - { use: 'receivesShape(out, x.shape)', when: index.empty }
    - { use: 'receivesFormat(out, x)', when: index.empty }
  # The library looks the mode up in a table that lacks these two, and throws.
  scatterReduces(reduce, x, index):
    - require: reduce !== 3 && reduce !== 4
      when: '!x.empty && !index.empty'
      products: ascend-950
      guard: true
      message: '{name(reduce)} is {reduce}, but this product has no maximum or minimum'
