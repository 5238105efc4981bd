# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantizedConvolution
extends: groupedConvolution
params:
  weight: { dtype: input.dtype, note: '[outChannels, channels / groups, ...kernel].' }
  bias:
    type: tensor
    optional: true
    formats: ND
    dtypes: { all: floats, ascend-950: [+int32] }
    shape: '[weight.shape[0]]'
    note: Needed before Ascend 950.
  scale:
    type: tensor
    formats: ND
    dtypes: { all: float32, ascend-950: [+int64, +uint64] }
    shape: '[weight.shape[0]]'
    note: A factor for each channel of the result.
  offset: { type: tensor, optional: true, note: Reserved; leave it out. }
  transposed: { note: Reserved; leave it false. }
  outputPadding: { type: ints, optional: true, note: Reserved; leave it out. }
  groups: { type: int64, default: 1 }
  offsetx: { type: int32, default: 0, note: The quantized value that pads the input. }
  roundMode:
    type: string
    optional: true
    values: [rint, round]
    note: Needed for an 8-bit result, 'round' for hifloat8 and otherwise 'rint'.
  output:
    type: tensor
    direction: out
    shape: >-
      [input.shape[0], weight.shape[0], ...convolutionSizes(input.shape.slice(2), weight.shape.slice(2), stride,
      padding, dilation)]
    defaultDtype: 'bias !== null && bias.dtype === bfloat16 ? bfloat16 : float16'
rules:
  - { use: present(bias), products: a2-a3, first: true }
  - require: 'bias.dtype === float32 || (input.dtype === int8 && output.dtype === (bias.dtype === int32 ? float16 : bias.dtype))'
    message: bias is {bias.dtype}, which does not go with {input.dtype} input and {output.dtype} output
  - use: "convolutionSteps(padding, on('ascend-950') && padding.length === 2 * axes ? 2 * axes : axes, 0)"
  - use: equal(input.format, convolutionFormat(input))
  - use: sameFormat(output, input)
  - use: notEmpty(input)
  - use: notEmpty(weight)
  - { use: 'equal(groups, 1)', products: a2-a3 }
  - require: input.shape[1] === weight.shape[1] * groups && weight.shape[0] % groups === 0
    message: input has {input.shape[1]} channels, which does not fit a weight of shape {weight.shape} in {groups} groups
  - require: 'input.dtype === int8 ? offsetx >= -128 && offsetx <= 127 : offsetx === 0'
    message: offsetx is {offsetx}, but must be -128 to 127 for int8, and otherwise 0
    products: ascend-950
  - use: notEmpty(output)
example:
  input: int8[1, 2, 3, 3, 3]
  weight: int8[4, 2, 2, 2, 2]
  bias: float32[4]
  scale: float32[4]
  stride: [1, 1, 1]
  padding: [0, 0, 0]
  dilation: [1, 1, 1]
