# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleTrilinear3dBackward
summary: Computes the gradient of upsampleTrilinear3d.
extends: upsample3dBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  gradOut: { type: tensor, formats: [ND, NCDHW, NDHWC] }
  outputSize: ints
  inputSize: ints
  alignCorners: bool
  scalesD: double
  scalesH: double
  scalesW: double
  gradInput: { type: tensor, direction: out }
rules:
  - accept: gradOut.empty || gradInput.empty
  - use: receivesFormat(gradInput, gradOut)
