# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearest3dBackward
summary: Computes the gradient of upsampleNearest3d.
extends: upsample3dBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOut: tensor
  outputSize: ints
  inputSize: ints
  scalesD: double
  scalesH: double
  scalesW: double
  gradInput: { type: tensor, direction: out }
rules:
  - use: int32Sizes(gradInput)
    breaks: { gradOut: 'float32[0, 2, 4, 4, 4]', inputSize: [0, 2, 2147483648, 2, 2] }
  - accept: gradOut.empty || gradInput.empty
  - use: receivesFormat(gradInput, gradOut)
