# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  convolutionDtypes: { all: floats, ascend-950: [+hifloat8] }
  transposedConvolutionDtypes: { all: floats, ascend-950: [+hifloat8, +float8_e4m3fn] }
let:
  convolutionPadding(padding, axes, i): 'padding.length === axes ? 2 * padding[i] : padding[2 * i] + padding[2 * i + 1]'
  convolutionSlack(sizes, kernel, padding, dilation): >-
    sizes.map((size, i) => size + convolutionPadding(padding, sizes.length, i) - dilation[i] * (kernel[i] - 1) - 1)
  convolutionSizes(sizes, kernel, stride, padding, dilation): >-
    convolutionSlack(sizes, kernel, padding, dilation).map((slack, i) => trunc(slack / stride[i]) + 1)
  convolutionFormat(x): 'x.rank === 3 ? NCL : x.rank === 4 ? NCHW : NCDHW'
checks:
  convolutionSteps(values, count, lowest):
    - require: values.length === count && values.every((value) => value >= lowest)
      message: '{name(values)} is {values}, but must hold {count} values of at least {lowest}'
      param: values
  convolutionKernelFits(sizes, kernel, padding, dilation):
    - require: convolutionSlack(sizes, kernel, padding, dilation).every((slack) => slack >= 0)
      message: the kernel {kernel} with dilation {dilation} does not fit in the sizes {sizes} with padding {padding}
