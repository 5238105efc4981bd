# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupedConvolution
extends: convolutionWindow
let:
  axes: input.rank - 2
params:
  input: { type: tensor, note: '[batch, channels, ...sizes].' }
  weight:
    type: tensor
    note: '[outChannels, channels / groups, ...kernel], or [channels, outChannels / groups, ...kernel] if transposed.'
  transposed: { type: bool, default: false }
rules:
  - use: sameRank(weight, input)
  - use: convolutionSteps(stride, axes, 1)
  - use: convolutionSteps(dilation, axes, 1)
  - use: atLeast(groups, 1)
