# yaml-language-server: $schema=../opdef.schema.json
format: 1
productGroups:
  a3-950: [atlas-a3, ascend-950]
dtypeSets:
  exchangedMx: [float8_e4m3fn, float8_e5m2, float4_e2m1]
valueSets:
  dispatchQuantMode: { none: 0, static: 1, dynamic: 2, perGroup: 3, mx: 4 }
  exchangeQuantMode: { none: 0, perTensor: 1, perChannel: 2, perToken: 3, perGroup: 4, perBlock: 5, mx: 6, dynamicPerToken: 7 }
let:
  # The scales that dispatch gives for some tokens, in each quantMode.
  dispatchedScales(mode, rows, width): 'mode === 3 ? [rows, ceilDiv(width, 128)] : mode === 4 ? [rows, alignUp(ceilDiv(width, 32), 2)] : [rows]'
  # The sizes packed into a groupSize, as [m, n, k].
  packedBlock(size): '[floor(size / 2 ** 32) % 65536, floor(size / 65536) % 65536, size % 65536]'
checks:
  communicatorName(text):
    - require: text.length > 0 && text.length < 128
      message: '{name(text)} is "{text}", but the name of a communicator must have 1 to 127 characters'
  # Most ops treat an empty name as a missing one.
  communicatorGiven(text):
    - require: text.length > 0
      status: 161001
      message: '{name(text)} is "{text}", but must name a communicator'
  communicatorFits(text):
    - require: text.length < 128
      message: '{name(text)} has {text.length} characters, but the name of a communicator has at most 127'
  roomForRows(x, rows):
    - require: x.shape[0] >= rows
      param: x
      message: '{name(x)} has shape {x.shape}, but its first axis must be at least {rows}'
  passedWhen(x, reason):
    - require: x !== null
      message: '{name(x)} is {x}, but is needed {reason}'
  # A size of 0 is left to the library, which takes it from the shapes of the scales.
  scaleBlock(size, block):
    - require: range(3).every((i) => packedBlock(size)[i] === 0 || packedBlock(size)[i] === block[i])
      param: size
      message: '{name(size)} packs the block {packedBlock(size)}, but these scales cover {block} (m, n, k)'
  tokenRows(x, rows, width):
    - require: (x.rank === 2 || x.rank === 3) && prod(x.shape.slice(0, -1)) === rows && x.shape[-1] === width
      param: x
      message: '{name(x)} has shape {x.shape}, but must hold {rows} rows of {width} in 2 or 3 axes'
  scalesLaidOutLike(scales, weight):
    - require: scales.rank !== 2 || scales.shape.includes(1) || swappedView(weight) !== scales.contiguous
      param: scales
      message: '{name(scales)} has strides {scales.strides} and {name(weight)} has {weight.strides}, but both or neither must be transposed views'
  transposedOnce(weight, flag):
    - require: '!flag || !swappedView(weight)'
      param: weight
      message: '{name(weight)} is a transposed view with strides {weight.strides}, so {name(flag)} must be false'
  ranksImplied(x, ranks, allowed):
    - require: allowed.includes(ranks)
      param: x
      message: '{name(x)} has shape {x.shape}, which implies {ranks} ranks (allowed: {allowed})'
  pairedScales(first, second):
    - require: (first === null) === (second === null)
      message: '{name(first)} is {first} and {name(second)} is {second}, but they go together'
