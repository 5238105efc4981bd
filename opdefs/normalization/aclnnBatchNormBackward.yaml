# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchNormBackward
summary: Computes the gradients of batchNorm.
extends: batchNormBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOut: tensor
  input: tensor
  weight: { type: tensor, optional: true }
  runningMean: { type: tensor, optional: true }
  runningVar: { type: tensor, optional: true }
  saveMean: { type: tensor, optional: true }
  saveInvstd: { type: tensor, optional: true }
  training: bool
  eps: double
  outputMask: bools
  gradInput: { type: tensor, direction: out, optional: true }
  gradWeight: { type: tensor, direction: out, optional: true }
  gradBias: { type: tensor, direction: out, optional: true }
rules:
  - { use: 'dtypeOrFloat32(weight, input)', products: ascend-950 }
  - { use: 'dtypeOrFloat32(runningMean, input)', products: ascend-950 }
  - { use: 'dtypeOrFloat32(runningVar, input)', products: ascend-950 }
  - { use: 'dtypeOrFloat32(saveMean, input)', products: ascend-950 }
  - { use: 'dtypeOrFloat32(saveInvstd, input)', products: ascend-950 }
  - { use: 'sameDtype(runningVar, runningMean)', products: ascend-950 }
  - { use: 'sameDtype(saveInvstd, saveMean)', products: ascend-950 }
  - { use: 'sameDtype(gradInput, input)', when: 'outputMask[0]', products: ascend-950 }
  - { use: 'dtypeOrFloat32(gradWeight, weight)', when: 'outputMask[1]', products: ascend-950 }
  - { use: 'dtypeOrFloat32(gradBias, weight)', when: 'outputMask[2]', products: ascend-950 }
  - { use: 'sameDtype(gradBias, gradWeight)', products: ascend-950 }
  - use: oneOf(input.format, [NCDHW, NDHWC])
    when: input.rank === 5
    breaks: { gradOut: 'float16[2, 3, 2, 2, 2] ND', input: 'float16[2, 3, 2, 2, 2] ND' }
    products: ascend-950
  - { use: 'onePerChannel(saveMean, channels)', when: 'training || saveMean.shape !== [0]', products: ascend-950 }
  - use: onePerChannel(saveInvstd, channels)
    when: training || saveInvstd.shape !== [0]
    products: ascend-950
  - { use: 'onePerChannel(gradWeight, channels)', when: 'outputMask[1]', products: ascend-950 }
  - { use: 'onePerChannel(gradBias, channels)', when: 'outputMask[2]', products: ascend-950 }
  - { use: 'receivesShape(gradWeight, [channels])', when: wants(1), products: before-950 }
  - { use: 'receivesShape(gradBias, [channels])', when: wants(2), products: before-950 }
  - { use: 'formatSuitsRank(input, input.rank)', when: input.rank < 4 }
