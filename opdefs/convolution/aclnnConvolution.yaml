# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConvolution
summary: Convolves over one, two or three axes; also transposed, dilated and grouped.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, atlas-200i-a2, from-a2]
let:
  axes: input.rank - 2
  # padding holds a size for each axis, or one for each side of each axis.
  padded(i): 'padding.length === axes ? 2 * padding[i] : padding[2 * i] + padding[2 * i + 1]'
  reach(i): dilation[i] * (weight.shape[i + 2] - 1) + 1
  channels: 'transposed ? weight.shape[1] * groups : weight.shape[0]'
  sizes: >-
    input.shape.slice(2).map((size, i) => transposed
    ? (size - 1) * stride[i] - padded(i) + reach(i) + outputPadding[i]
    : floorDiv(size + padded(i) - reach(i), stride[i]) + 1)
params:
  input: { type: tensor, rank: 3..5, dtypes: floats }
  weight: { type: tensor, rank: 3..5, dtypes: floats }
  bias: { type: tensor, optional: true, dtypes: floats }
  stride: ints
  padding: ints
  dilation: ints
  transposed: { type: bool, default: false }
  outputPadding: { type: ints, default: [0, 0, 0], note: Extra size at the end of each axis of a transposed result. }
  groups: { type: int64, const: true, default: 1 }
  output:
    type: tensor
    direction: out
    dtypes: floats
    shape: '[input.shape[0], channels, ...sizes]'
    defaultDtype: promote(input.dtype, weight.dtype)
  cubeMathType: { type: int8, values: cubeMathType, default: keepDtype, note: The precision of the matrix unit. }
rules:
  - use: sameRank(weight, input)
  - use: length(stride, [axes])
  - use: length(dilation, [axes])
  - use: 'length(padding, axes === 3 ? [3] : [axes, 2 * axes])'
  - use: allAtLeast(stride, 1)
  - use: allAtLeast(dilation, 1)
  - use: allAtLeast(padding, 0)
  - use: between(groups, 1, 65535)
  - require: 'input.shape[1] === (transposed ? weight.shape[0] : weight.shape[1] * groups)'
    message: the channels of input do not match weight
  - use: equal(bias.numel, channels)
example: { input: 'float16[1, 2, 5, 5]', weight: 'float16[3, 2, 3, 3]', bias: 'float16[3]', stride: [1, 1], padding: [0, 0], dilation: [1, 1] }
