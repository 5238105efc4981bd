# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIm2colBackward
summary: Sums columns of sliding windows back into an image.
extends: planarWindow
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  windows: prod(convolutionSizes(inputSize, kernelSize, stride, padding, dilation))
params:
  gradOutput: { type: tensor, rank: 2..3, dtypes: floats }
  inputSize: { type: ints, note: The image's height and width. }
  kernelSize: ints
  dilation: ints
  padding: ints
  stride: ints
  out:
    type: tensor
    direction: out
    dtypes: floats
    shape: '[...gradOutput.shape.slice(0, -2), gradOutput.shape[-2] / prod(kernelSize), ...inputSize]'
    defaultDtype: gradOutput.dtype
rules:
  - use: length(inputSize, [2])
  - use: convolutionSteps(padding, 2, 0)
  - require: gradOutput.shape[-2] % prod(kernelSize) === 0
    message: gradOutput has {gradOutput.shape[-2]} rows, but needs a multiple of the window's {prod(kernelSize)} elements
  - require: gradOutput.shape[-1] === windows
    message: gradOutput has {gradOutput.shape[-1]} columns, but the image has {windows} windows
example: { gradOutput: 'float16[1, 8, 4]', inputSize: [3, 3], kernelSize: [2, 2] }
