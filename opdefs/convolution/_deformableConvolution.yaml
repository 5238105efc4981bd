# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: deformableConvolution
let:
  sizes: convolutionSizes(x.shape.slice(2), kernelSize, stride.slice(2), padding, dilation.slice(2))
  result: '[x.shape[0], weight.shape[0], ...sizes]'
  sampled: '[x.shape[0], x.shape[1], sizes[0] * kernelSize[0], sizes[1] * kernelSize[1]]'
params:
  x: { type: tensor, rank: 4, dtypes: floats }
  weight: { type: tensor, rank: 4, dtype: x.dtype, note: '[outChannels, channels / groups, height, width].' }
  offset:
    type: tensor
    rank: 4
    dtype: x.dtype
    note: Two shifts and a mask for each tap of each deformable group, at each position of the result.
  kernelSize: ints
  stride: { type: ints, default: [1, 1, 1, 1], note: One for each axis; the first two must be 1. }
  dilation: { type: ints, default: [1, 1, 1, 1], note: One for each axis; the first two must be 1. }
  padding: { type: ints, default: [0, 0, 0, 0], note: '[top, bottom, left, right].' }
  groups: { type: int64, default: 1 }
  deformableGroups: { type: int64, default: 1, note: How many groups of channels have offsets of their own. }
  modulated: { type: bool, default: true, note: Whether offset includes masks; must be true. }
rules:
  - use: sameFormat(weight, x)
  - use: sameFormat(offset, x)
  - use: convolutionSteps(kernelSize, 2, 1)
  - use: convolutionSteps(stride, 4, 1)
  - use: convolutionSteps(dilation, 4, 1)
  - use: length(padding, [4])
  - require: stride.slice(0, 2) === [1, 1] && dilation.slice(0, 2) === [1, 1]
    message: stride is {stride} and dilation is {dilation}, but both must start with 1, 1
  - require: prod(kernelSize) <= 2048 && (prod(kernelSize) * x.shape[1]) / max(groups, 1) <= 65535
    message: kernelSize is {kernelSize}, but may have at most 2048 taps, and 65535 over a group's channels
    breaks: { kernelSize: [64, 64] }
  - use: equal(modulated, true)
  - require: groups > 0 && x.shape[1] % groups === 0 && weight.shape[0] % groups === 0
    message: groups is {groups}, but must divide both {x.shape[1]} and {weight.shape[0]} channels
  - require: deformableGroups > 0 && x.shape[1] % deformableGroups === 0
    message: deformableGroups is {deformableGroups}, but must divide {x.shape[1]} channels
  - use: equal(weight.shape, [weight.shape[0], x.shape[1] / groups, ...kernelSize])
  - use: equal(offset.shape, [x.shape[0], 3 * deformableGroups * prod(kernelSize), ...sizes])
example: { x: 'float16[1, 2, 3, 3]', weight: 'float16[4, 2, 2, 2]', offset: 'float16[1, 12, 2, 2]', kernelSize: [2, 2] }
