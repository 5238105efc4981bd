# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConvolution
summary: Convolves over one, two or three axes; also transposed, dilated and grouped.
extends: [groupedConvolution, convolutionCube]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
let:
  computed: 'input.dtype === weight.dtype ? input.dtype : float32'
  spatial(x): 'x.format === NDHWC ? x.shape.slice(1, -1) : x.shape.slice(2)'
  depth(x): 'x.shape[x.format === NDHWC ? -1 : 1]'
  kernel: spatial(weight)
  channels: 'transposed ? depth(weight) * groups : weight.shape[0]'
  grown(size, i): >-
    (size - 1) * stride[i] - convolutionPadding(padding, axes, i) + dilation[i] * (kernel[i] - 1) + (outputPadding ===
    null ? 0 : outputPadding[i]) + 1
  sizes: >-
    transposed ? spatial(input).map((size, i) => grown(size, i)) : convolutionSizes(spatial(input), kernel, stride,
    padding, dilation)
  laidOut(x): x.format === convolutionFormat(x) || (x.rank === 5 && x.format === NDHWC && !on('ascend-950'))
params:
  input: { type: tensor, rank: 3..5, dtypes: transposedConvolutionDtypes }
  weight: { type: tensor, rank: 3..5, dtypes: transposedConvolutionDtypes }
  bias: { type: tensor, optional: true, rank: 1, formats: [ND, NCL, NCHW, NCDHW], dtypes: [float16, float32, bfloat16] }
  stride: ints
  padding:
    type: ints
    note: The zeros added at both ends of each spatial axis. In 2D it may be [top, bottom, left, right].
  dilation: ints
  transposed: bool
  outputPadding:
    type: ints
    optional: true
    note: Extra size at the end of each axis of the result; needed if transposed.
  groups: { type: int64, const: true, default: 1 }
  output:
    type: tensor
    direction: out
    dtypes: transposedConvolutionDtypes
    shape: 'input.format === NDHWC ? [input.shape[0], ...sizes, channels] : [input.shape[0], channels, ...sizes]'
    defaultDtype: computed
  cubeMathType: int8
rules:
  - { use: present(outputPadding), when: transposed, first: true }
  - require: transposed || ![input.dtype, weight.dtype, output.dtype].includes(float8_e4m3fn)
    message: input, weight and output are {[input.dtype, weight.dtype, output.dtype]}, but float8_e4m3fn needs transposed
    products: ascend-950
    breaks: { input: 'float8_e4m3fn[1, 2, 5, 5]' }
  - use: 'length(padding, axes === 2 || (axes === 1 && !transposed) ? [axes, 2 * axes] : [axes])'
  - { use: 'convolutionSteps(outputPadding, axes, 0)', when: transposed }
  - require: laidOut(input) && (laidOut(weight) || (weight.format === FRACTAL_Z && axes === 2 && !transposed && on('atlas-inference')))
    message: input has format {input.format} and weight has {weight.format}, but both must have {convolutionFormat(input)}
  - use: sameFormat(output, input)
  - require: "!kernel.includes(0) || (transposed && on('ascend-950'))"
    message: weight has shape {weight.shape}, but the kernel must not be empty
  - { use: 'convolutionKernelFits(spatial(input), kernel, padding, dilation)', when: '!transposed && !input.empty' }
  - require: 'transposed ? depth(input) === weight.shape[0] && depth(input) > 0 : depth(input) === depth(weight) * groups'
    message: input has {depth(input)} channels, which does not fit a weight of shape {weight.shape} in {groups} groups
    param: weight
  - require: weight.shape[0] % groups === 0
    message: weight has shape {weight.shape}, whose first axis cannot be split into {groups} groups
  - require: bias.numel === channels
    message: bias has {bias.numel} elements, but the result has {channels} channels
  - when: transposed
    require: outputPadding.every((extra, i) => extra < max(stride[i], dilation[i]))
    message: outputPadding is {outputPadding}, but each must be below its stride {stride} or its dilation {dilation}
  - when: transposed && !input.empty && !weight.empty
    products: before-950
    require: >-
      kernel.map((size, i) => (size - 1) * dilation[i] - padding[i]).slice(-2).every((rest) => rest <= 255 && (axes <
      3 || rest >= 0))
    message: >-
      with kernel {kernel}, dilation {dilation} and padding {padding}, (kernel - 1) * dilation - padding must be at
      most 255, and in 3D at least 0, for the last two axes
    breaks: { transposed: true, input: 'float16[1, 3, 5, 5]', bias: null, outputPadding: [0, 0], dilation: [200, 1] }
  - require: output.empty || !(input.empty || weight.empty)
    message: input has shape {input.shape} and weight has {weight.shape}, but an empty one must give an empty result
  - require: axes === 2 && !transposed
    message: input has {input.rank} axes and transposed is {transposed}, but this product has only plain 2D convolution
    products: atlas-200i-a2
example:
  input: float16[1, 2, 5, 5]
  weight: float16[3, 2, 3, 3]
  bias: float16[3]
  stride: [1, 1]
  padding: [0, 0]
  dilation: [1, 1]
