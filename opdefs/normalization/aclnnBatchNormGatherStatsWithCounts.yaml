# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchNormGatherStatsWithCounts
summary: Merges the batch statistics of several devices, and updates the running ones.
extends: perChannelNorm
without: [hasChannels]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  input: tensor
  mean:
    type: tensor
    formats: public
    shape: '[counts.numel, channels]'
    note: One row of channel means for each device.
  invstd:
    type: tensor
    formats: public
    shape: mean.shape
    note: One row of inverse standard deviations for each device.
  runningMean: { type: tensor, direction: inout, optional: true, dtypes: floats, shape: '[channels]' }
  runningVar: { type: tensor, direction: inout, optional: true, dtypes: floats, shape: '[channels]' }
  momentum: { type: double, default: 0.1, note: The weight of this batch in the running statistics. }
  eps: double
  counts:
    type: tensor
    rank: 1
    formats: public
    dtypes: floats
    note: How many elements a channel has on each device.
  meanAll: { type: tensor, direction: out, dtypes: floats, shape: '[channels]', defaultDtype: mean.dtype }
  invstdAll: { type: tensor, direction: out, dtypes: floats, shape: '[channels]', defaultDtype: mean.dtype }
rules:
  - { use: present(runningVar), when: runningMean !== null && !mean.empty, guard: true }
  - { use: 'receivesFormat(invstdAll, invstd)', when: '!mean.empty', products: before-950 }
example: { input: 'float32[2, 3]', mean: 'float32[2, 3]', invstd: 'float32[2, 3]', counts: 'float32[2]' }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, a2-a3] }
