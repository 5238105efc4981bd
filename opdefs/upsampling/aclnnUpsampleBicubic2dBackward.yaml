# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleBicubic2dBackward
summary: Computes the gradient of upsampleBicubic2d.
extends: upsampleBackward
rename: { out: gradInput }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOut: { type: tensor, rank: 4, formats: [ND, NCHW, NHWC], dtypes: floats }
  outputSize: ints
  inputSize: ints
  alignCorners: { type: bool, const: true }
  scalesH: double
  scalesW: double
  gradInput: { type: tensor, direction: out, shape: inputSize }
rules:
  - use: oneOf(gradOut.format, [ND, NCHW])
    products: before-950
    breaks: { gradOut: 'float32[1, 4, 4, 2] NHWC' }
  - { use: 'sameFormat(gradInput, gradOut)', products: ascend-950 }
  # The library takes the layout of both tensors from the format of gradInput.
  - require: gradOut.shape === resizedShape(inputSize, outputSize, gradInput.format !== NCHW && gradInput.format !== ND)
    param: gradInput
    message: 'gradInput has format {gradInput.format}, which does not suit gradOut of shape {gradOut.shape} and format {gradOut.format}'
example: { gradOut: 'float32[1, 2, 4, 4]', outputSize: [4, 4], inputSize: [1, 2, 2, 2] }
