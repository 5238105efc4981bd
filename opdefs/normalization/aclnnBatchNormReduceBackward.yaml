# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchNormReduceBackward
summary: Computes one device's sums for the gradients of a synchronised batch norm.
extends: perChannelNorm
without: [weight.shape]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let:
  affineDtype: 'weight === null ? mean.dtype : weight.dtype'
params:
  gradOut: { type: tensor, rank: 2..8, dtype: input.dtype }
  input: tensor
  mean: { type: tensor, formats: public }
  invstd: { type: tensor, formats: public }
  weight: { type: tensor, optional: true, dtypes: any }
  inputG: { type: bool, const: true, note: Whether to compute sumDy and sumDyXmu. }
  weightG: { type: bool, const: true, note: Whether to compute gradWeight. }
  biasG: { type: bool, const: true, note: Whether to compute gradBias. }
  sumDy:
    type: tensor
    direction: out
    optional: true
    when: inputG
    defaultShape: '[channels]'
    defaultDtype: mean.dtype
    note: The sum of gradOut in each channel.
  sumDyXmu:
    type: tensor
    direction: out
    optional: true
    when: inputG
    defaultShape: '[channels]'
    defaultDtype: mean.dtype
    note: The sum of gradOut * (input - mean) in each channel.
  gradWeight:
    type: tensor
    direction: out
    optional: true
    when: weightG
    defaultShape: '[channels]'
    defaultDtype: affineDtype
  gradBias:
    type: tensor
    direction: out
    optional: true
    when: biasG
    defaultShape: '[channels]'
    defaultDtype: affineDtype
rules:
  - { use: present(sumDy), when: inputG, first: true }
  - { use: present(sumDyXmu), when: inputG, first: true }
  - { use: present(gradWeight), when: weightG, first: true }
  - { use: present(gradBias), when: biasG, first: true }
  - use: sameFormat(gradOut, input)
  - { use: 'channelGradient(sumDy, channels)', when: inputG }
  - { use: 'channelGradient(sumDyXmu, channels)', when: inputG }
  - { use: 'channelGradient(gradWeight, channels)', when: weightG }
  - { use: 'channelGradient(gradBias, channels)', when: biasG }
  - accept: gradOut.empty || input.empty || mean.empty || invstd.empty
  - { use: 'broadcasts(gradOut, input)', status: 561103 }
  - require: gradOut.shape[1] === channels
    when: inputG || biasG
    status: 561103
    message: gradOut has shape {gradOut.shape}, but input has {channels} channels
  - { use: 'receivesShape(gradWeight, invstd.shape)', when: weightG }
  - { use: 'receivesFormat(gradWeight, invstd)', when: weightG }
example: { gradOut: 'float32[2, 3]', input: 'float32[2, 3]', mean: 'float32[3]', invstd: 'float32[3]', inputG: true, weightG: true, biasG: true }
