# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchNorm
summary: Normalises each channel over the batch, then scales and shifts.
extends: batchNorm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  savedDtype: 'weight === null ? input.dtype : weight.dtype'
params:
  input: tensor
  weight: { type: tensor, optional: true }
  bias: { type: tensor, optional: true, dtypes: floats, shape: '[channels]', note: The shift; 0 where absent. }
  runningMean: { type: tensor, direction: inout, optional: true, note: 'Updated in training, and used otherwise.' }
  runningVar: { type: tensor, direction: inout, optional: true, note: 'Updated in training, and used otherwise.' }
  training: bool
  momentum: { type: double, default: 0.1, note: The weight of this batch in the running statistics. }
  eps: double
  output: { type: tensor, direction: out, dtypes: floats, shape: input.shape, defaultDtype: input.dtype }
  saveMean:
    type: tensor
    direction: out
    optional: true
    when: training || input.empty
    defaultShape: '[channels]'
    defaultDtype: savedDtype
    note: The batch's mean, written in training.
  saveInvstd:
    type: tensor
    direction: out
    optional: true
    when: training || input.empty
    defaultShape: '[channels]'
    defaultDtype: savedDtype
    note: Written in training, for the backward op. Despite its name, Atlas A2 saves the variance here.
rules:
  # For an empty input the library fills both without testing them for null.
  - { use: present(saveMean), when: training || input.empty, first: true, guard: true }
  - { use: present(saveInvstd), when: training || input.empty, first: true, guard: true }
  - use: statisticOfNothing(input, saveMean)
  - use: statisticOfNothing(input, saveInvstd)
  - { accept: input.empty, first: true }
  - { use: 'oneOf(saveMean.dtype, floats)', when: training }
  - { use: 'oneOf(saveInvstd.dtype, floats)', when: training }
  - use: sameFormat(output, input)
  - use: "oneOf(input.format, on('ascend-950') ? [NCDHW, NDHWC] : [NCDHW])"
    when: input.rank === 5
    breaks: { input: 'float32[2, 3, 2, 2, 2] ND' }
  - { use: 'onePerChannel(saveMean, channels)', when: training }
  - { use: 'onePerChannel(saveInvstd, channels)', when: training }
  - use: output.shape
  - use: receivesDtype(output, input.dtype)
  - { use: 'formatSuitsRank(input, input.rank)', when: input.rank < 4 }
example: { input: 'float32[2, 3, 4]', training: true }
