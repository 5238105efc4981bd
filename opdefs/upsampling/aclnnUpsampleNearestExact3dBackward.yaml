# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearestExact3dBackward
summary: Computes the gradient of upsampleNearestExact3d.
extends: upsample3dBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOut: { type: tensor, dtypes: floats }
  outputSize: ints
  inputSize: ints
  scalesD: double
  scalesH: double
  scalesW: double
  gradInput: { type: tensor, direction: out }
rules:
  - { use: 'growsAtMost(50, inputSize[2], outputSize[0], scalesD)', breaks: { scalesD: 51 } }
  - { use: 'growsAtMost(50, inputSize[3], outputSize[1], scalesH)', breaks: { scalesH: 51 } }
  - { use: 'growsAtMost(50, inputSize[4], outputSize[2], scalesW)', breaks: { scalesW: 51 } }
  - accept: gradOut.empty || gradInput.empty
  - use: receivesFormat(gradInput, gradOut)
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
