# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleBilinear2dAABackward
summary: Computes the gradient of upsampleBilinear2dAA.
extends: antialiasedBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  grown: outputSize
params:
  gradOutput: tensor
  outputSize: ints
  inputSize: ints
  alignCorners: bool
  scalesH: double
  scalesW: double
  out: { type: tensor, direction: out }
rules:
  - use: allAtLeast(inputSize, 1)
  - use: allAtLeast(outputSize, 1)
  # Where no size changes, the gradient is copied as it is.
  - use: receivesShape(out, gradOutput.shape)
    when: inputSize.slice(2) === outputSize && !gradOutput.empty && !out.empty
    products: a2-a3
