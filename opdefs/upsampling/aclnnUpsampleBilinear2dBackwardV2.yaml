# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleBilinear2dBackwardV2
summary: Computes the gradient of upsampleBilinear2d, with bfloat16 on more products.
extends: upsampleBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOut: { type: tensor, rank: 4, formats: [NCHW, NHWC] }
  outputSize: ints
  inputSize: ints
  alignCorners: bool
  scalesH: double
  scalesW: double
  out: { type: tensor, direction: out, formats: [NCHW, NHWC], shape: inputSize }
rules:
  # Where nothing is resized the library skips this check.
  - use: "oneOf(gradOut.dtype, on('from-a2') ? [float16, float32, bfloat16] : [float16, float32])"
    when: gradOut.shape !== inputSize
  - use: int32Sizes(gradOut)
    breaks: { gradOut: 'float32[0, 2147483648, 4, 4]', inputSize: [0, 2147483648, 2, 2] }
example: { gradOut: 'float32[1, 2, 4, 4]', outputSize: [4, 4], inputSize: [1, 2, 2, 2] }
