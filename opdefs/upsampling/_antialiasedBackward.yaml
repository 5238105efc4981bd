# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: antialiasedBackward
extends: upsampleKernelBackward
params:
  gradOutput: { type: tensor, rank: 4, formats: [ND, NCHW] }
rules:
  - { use: 'sameBatchAndChannels(out, gradOutput, false)', when: gradOutput.format === NCHW }
  - use: atLeast(scalesH, 0)
  - use: atLeast(scalesW, 0)
  - { use: 'growsAtMost(50, inputSize[2], grown[0], scalesH)', products: a2-a3, breaks: { scalesH: 51 } }
  - { use: 'growsAtMost(50, inputSize[3], grown[1], scalesW)', products: a2-a3, breaks: { scalesW: 51 } }
example: { gradOutput: 'float32[1, 2, 4, 4]', outputSize: [4, 4], inputSize: [1, 2, 2, 2] }
