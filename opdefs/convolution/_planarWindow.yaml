# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: planarWindow
extends: convolutionWindow
params:
  kernelSize: { type: ints, note: The window's height and width. }
  stride: { default: [1, 1] }
  dilation: { default: [1, 1] }
  padding: { default: [0, 0] }
rules:
  - use: convolutionSteps(kernelSize, 2, 1)
  - use: convolutionSteps(stride, 2, 1)
  - use: convolutionSteps(dilation, 2, 1)
