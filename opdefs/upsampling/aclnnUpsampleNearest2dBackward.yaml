# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearest2dBackward
summary: Computes the gradient of upsampleNearest2d.
extends: upsampleBackward
rename: { out: gradInput }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOut: { type: tensor, rank: 4, dtypes: floats }
  outputSize: ints
  inputSize: ints
  scalesH: double
  scalesW: double
  gradInput: { type: tensor, direction: out, formats: [NCHW, NHWC], defaultShape: inputSize }
rules:
  - use: sameBatchAndChannels(gradInput, gradOut, gradInput.format === NHWC)
  # Without a kernel of its own the library tiles the gradient, and goes on with a null where it cannot.
  - require: gradOut.format === NCHW || gradOut.format === NHWC
    when: "!gradOut.empty && !gradInput.empty && !on('ascend-950') && !(on('a2-a3') && (scalesH > 0 || scalesW > 0))"
    guard: true
    message: 'gradOut has format {gradOut.format} (allowed: NCHW, NHWC)'
  - accept: gradOut.empty || gradInput.empty
  - { use: 'receivesShape(gradInput, inputSize)', products: ascend-950 }
example: { gradOut: 'float32[1, 2, 4, 4]', outputSize: [4, 4], inputSize: [1, 2, 2, 2] }
