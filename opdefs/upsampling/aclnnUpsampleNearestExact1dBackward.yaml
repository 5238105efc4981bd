# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearestExact1dBackward
summary: Computes the gradient of upsampleNearestExact1d.
extends: upsampleKernelBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOutput: { type: tensor, rank: 3 }
  outputSize: ints
  inputSize: ints
  scales: double
  out: { type: tensor, direction: out }
rules:
  - use: sameBatchAndChannels(out, gradOutput, false)
  - use: atLeast(scales, 0)
  - { use: 'growsAtMost(50, inputSize[2], gradOutput.shape[2], scales)', breaks: { scales: 51 } }
  - use: notEmpty(gradOutput)
  - { use: formatOfThreeAxes(out), when: '!out.empty' }
  - use: out.dtype
  - { use: 'receivesShape(out, resizedShape(gradOutput.shape, sizes, false))', when: '!out.empty' }
example: { gradOutput: 'float32[1, 2, 4]', outputSize: [4], inputSize: [1, 2, 2] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
