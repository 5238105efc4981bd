# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  reflectionPadDtypes: { all: [reals, bool], from-a2: [+complexes], ascend-950: [+unsigned, +float8s, +float8_e8m0] }
  replicationPadDtypes: { all: [reals, bfloat16, complexes], ascend-950: [+unsigned, +bool, +float8s, +float8_e8m0] }
  padGradientDtypes: [floats, bfloat16, float64, complexes]
let:
  paddedShape(x, pairs): x.shape.map((size, at) => size + sum(pairs.slice(2 * (x.rank - 1 - at), 2 * (x.rank - at))))
checks:
  paddedAxes(y, x, pairs):
    - require: y.rank === x.rank && y.shape.slice(-pairs.length / 2) === paddedShape(x, pairs).slice(-pairs.length / 2)
      message: '{name(y)} has shape {y.shape}, but padding {x.shape} by {pairs} gives {paddedShape(x, pairs)}'
  paddingBelowSizes(pairs, x):
    - require: pairs.every((width, at) => width < x.shape[-1 - floor(at / 2)])
      message: '{name(pairs)} is {pairs}, but each item must be below the size of its axis in {x.shape}'
  sameUnpaddedAxes(y, x, count):
    - require: y.shape.slice(0, -count) === x.shape.slice(0, -count)
      status: 561103
      message: '{name(y)} has shape {y.shape} and {name(x)} has {x.shape}, but they may differ only in the padded axes'
