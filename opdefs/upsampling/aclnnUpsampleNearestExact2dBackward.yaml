# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearestExact2dBackward
summary: Computes the gradient of upsampleNearestExact2d.
extends: upsampleKernelBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOutput: { type: tensor, rank: 4 }
  outputSize: ints
  inputSize: ints
  scalesH: double
  scalesW: double
  out: { type: tensor, direction: out }
rules:
  - { accept: gradOutput.empty || out.empty, first: true }
  - require: gradOutput.format !== NHWC
    message: gradOutput has format {gradOutput.format}, but its channels must come first
  - use: sameBatchAndChannels(out, gradOutput, false)
  - use: atLeast(scalesH, 0)
  - use: atLeast(scalesW, 0)
  - { use: 'growsAtMost(50, inputSize[2], gradOutput.shape[2], scalesH)', breaks: { scalesH: 51 } }
  - { use: 'growsAtMost(50, inputSize[3], gradOutput.shape[3], scalesW)', breaks: { scalesW: 51 } }
  - use: out.dtype
  - use: receivesShape(out, resizedShape(gradOutput.shape, sizes, false))
example: { gradOutput: 'float32[1, 2, 4, 4]', outputSize: [4, 4], inputSize: [1, 2, 2, 2] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
