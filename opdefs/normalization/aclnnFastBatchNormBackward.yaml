# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFastBatchNormBackward
summary: Computes the gradients of batchNorm with a faster kernel.
extends: batchNormBackward
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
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
  version: { type: int, default: 0, note: 'The version of the algorithm, 0 or 1.' }
  gradInput: { type: tensor, direction: out, optional: true }
  gradWeight: { type: tensor, direction: out, optional: true }
  gradBias: { type: tensor, direction: out, optional: true }
rules:
  - { use: 'receivesShape(gradWeight, [channels])', when: wants(1) }
  - { use: 'receivesShape(gradBias, [channels])', when: wants(2) }
  - { use: 'formatSuitsRank(input, input.rank)', when: input.rank < 4 }
