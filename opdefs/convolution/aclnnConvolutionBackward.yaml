# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConvolutionBackward
summary: Computes the gradients of a convolution's input, weight and bias.
extends: [groupedConvolution, convolutionCube]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  computed: 'promotable(gradOutput.dtype, input.dtype, weight.dtype) ? promote(gradOutput.dtype, input.dtype, weight.dtype) : input.dtype'
  laidOut(x): x.format === convolutionFormat(x) || (x.rank === 3 && x.format === ND)
  wide: 'transposed ? gradOutput.shape : input.shape'
  narrow: 'transposed ? input.shape : gradOutput.shape'
  hollow: input.empty || weight.empty
  channels: 'transposed ? weight.shape[1] * groups : gradOutput.shape[1]'
params:
  gradOutput: { type: tensor, rank: 3..5, dtypes: transposedConvolutionDtypes }
  input: { type: tensor, rank: 3..5, dtypes: transposedConvolutionDtypes }
  weight: { type: tensor, rank: 3..5, dtypes: transposedConvolutionDtypes }
  biasSizes: { type: ints, optional: true, note: The shape of the bias; read only where input or weight is empty. }
  stride: ints
  padding: ints
  dilation: ints
  transposed: bool
  outputPadding: { type: ints, note: As in the convolution; zeros unless transposed. }
  groups: { type: int, default: 1 }
  outputMask: { type: bools, default: [true, true, true], note: Which of the three gradients to compute. }
  cubeMathType: int8
  gradInput:
    type: tensor
    direction: out
    optional: true
    dtypes: transposedConvolutionDtypes
    when: outputMask[0]
    defaultShape: input.shape
    defaultDtype: input.dtype
  gradWeight:
    type: tensor
    direction: out
    optional: true
    dtypes: transposedConvolutionDtypes
    when: outputMask[1]
    defaultShape: weight.shape
    defaultDtype: weight.dtype
  gradBias:
    type: tensor
    direction: out
    optional: true
    dtypes: transposedConvolutionDtypes
    when: outputMask[2]
    defaultShape: '[channels]'
    defaultDtype: gradOutput.dtype
rules:
  - { use: 'length(outputMask, [3])', status: 161001, first: true }
  - { use: present(gradInput), when: 'outputMask[0]', first: true }
  - { use: present(gradWeight), when: 'outputMask[1]', first: true }
  - { use: present(gradBias), when: 'outputMask[2]', first: true }
  - { use: 'sameDtype(gradInput, input)', products: ascend-950, guard: true }
  - { use: 'sameDtype(gradWeight, weight)', products: ascend-950, when: bits(weight.dtype) > 8, guard: true }
  - { use: 'sameDtype(gradBias, gradOutput)', products: ascend-950 }
  - products: ascend-950
    when: 'transposed ? [gradOutput.dtype, input.dtype, weight.dtype].includes(float8_e4m3fn) : gradInput !== null && gradWeight !== null'
    require: min(bits(gradOutput.dtype), bits(input.dtype), bits(weight.dtype)) > 8
    guard: true
    message: gradOutput, input and weight are {[gradOutput.dtype, input.dtype, weight.dtype]}, but this call takes no 8-bit floats
    breaks: { gradOutput: 'hifloat8[1, 3, 3, 3]' }
  - require: laidOut(gradOutput) && laidOut(input) && laidOut(weight)
    message: >-
      gradOutput, input and weight have formats {[gradOutput.format, input.format, weight.format]}, but must have
      {convolutionFormat(input)}
  - require: laidOut(gradInput)
    message: gradInput has format {gradInput.format}, but must have {convolutionFormat(gradInput)}
  - require: laidOut(gradWeight)
    message: gradWeight has format {gradWeight.format}, but must have {convolutionFormat(gradWeight)}
  - { use: 'equal(gradBias.format, ND)', when: '!transposed', products: from-a2 }
  - use: 'convolutionSteps(padding, axes === 2 && padding.length === 4 ? 4 : axes, 0)'
  - use: 'convolutionSteps(outputPadding, axes === 2 && outputPadding.length === 4 ? 4 : axes, 0)'
  - require: 'outputPadding.every((extra, i) => transposed ? axes < 3 || extra < stride[i] : extra === 0)'
    message: outputPadding is {outputPadding}, but must be zeros unless transposed, and in 3D below the stride {stride}
  - require: wide[1] === weight.shape[1] * groups || (hollow && transposed && input.shape[0] === 0)
    message: '{wide[1]} channels do not fit a weight of shape {weight.shape} in {groups} groups'
    param: weight
  - when: hollow || (wide[1] === groups && !on('ascend-950'))
    require: weight.shape[0] % groups === 0
    message: weight has shape {weight.shape}, whose first axis cannot be split into {groups} groups
    breaks: { weight: 'float16[3, 1, 3, 3]', groups: 2 }
  - use: convolutionKernelFits(wide.slice(2), weight.shape.slice(2), padding, dilation)
    when: 'hollow ? !transposed : axes === 3'
    breaks: { input: 'float16[0, 2, 1, 1]' }
  - when: '!hollow || transposed'
    require: narrow[1] === weight.shape[0] && narrow[1] > 0
    message: weight has shape {weight.shape}, but its first axis must match {narrow[1]} channels
    param: weight
  - when: hollow && outputMask[2]
    require: biasSizes !== null && biasSizes === [channels]
    message: with an empty input or weight, biasSizes must be [{channels}]
    breaks: { input: 'float16[0, 2, 5, 5]', biasSizes: [7] }
  - when: hollow && outputMask[0]
    require: input.shape.slice(0, 2).includes(0)
    message: input has shape {input.shape}, but with an empty input or weight its batch or channels must be 0
    breaks: { input: 'float16[1, 2, 0, 5]', padding: [2, 0], biasSizes: [3] }
  - accept: hollow && on('from-a2')
  - use: sameRank(gradOutput, input)
  - use: notEmpty(gradOutput)
  - use: sameShape(gradInput, input)
  - use: sameShape(gradWeight, weight)
  - require: gradBias.shape === [gradOutput.shape[1]]
    message: gradBias has shape {gradBias.shape}, but gradOutput has {gradOutput.shape[1]} channels
  - when: axes === 3
    require: narrow.slice(2) === convolutionSizes(wide.slice(2), weight.shape.slice(2), stride, padding, dilation)
    message: gradOutput has shape {gradOutput.shape}, which this convolution of {input.shape} does not give
    param: gradOutput
    breaks:
      gradOutput: 'float16[1, 3, 2, 2, 2]'
      input: 'float16[1, 2, 1, 1, 1]'
      weight: 'float16[3, 2, 1, 1, 1]'
      stride: [1, 1, 1]
      padding: [0, 0, 0]
      dilation: [1, 1, 1]
      outputPadding: [0, 0, 0]
  - products: a2-a3
    when: axes === 3 && groups > 1 && outputMask[1]
    require: gradWeight.dtype !== float32 || (cubeMathType !== 2 && computed === float32)
    message: gradWeight is {gradWeight.dtype}, which a grouped 3D convolution cannot give from 16-bit inputs or with 'useFp16'
    breaks:
      gradOutput: 'float32[1, 2, 1, 1, 1]'
      input: 'float32[1, 2, 1, 1, 1]'
      weight: 'float32[2, 1, 1, 1, 1]'
      stride: [1, 1, 1]
      padding: [0, 0, 0]
      dilation: [1, 1, 1]
      outputPadding: [0, 0, 0]
      groups: 2
      cubeMathType: 2
example:
  gradOutput: float16[1, 3, 3, 3]
  input: float16[1, 2, 5, 5]
  weight: float16[3, 2, 3, 3]
  stride: [1, 1]
  padding: [0, 0]
  dilation: [1, 1]
  outputPadding: [0, 0]
