# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: ctcLoss
let:
  samples: 'logProbs.rank === 3 ? logProbs.shape[1] : 1'
  longest: max(0, ...targetLengths)
params:
  logProbs: { type: tensor, dtypes: ctcDtypes, note: 'Log-probabilities, as [time, batch, classes].' }
  targets:
    type: tensor
    rank: 1..2
    dtypes: ctcTargetDtypes
    note: 'The labels: one padded row for each sample, or all joined in one axis.'
  inputLengths: { type: ints, note: How many time steps each sample has. }
  targetLengths: { type: ints, note: How many labels each sample has. }
  blank: { type: int64, default: 0, note: The class that stands for no label. }
  zeroInfinity: { type: bool, default: false, note: 'Whether an infinite loss, and its gradient, become 0.' }
  logAlpha: { type: tensor, dtype: logProbs.dtype, note: 'The forward variables, which the gradient needs.' }
rules:
  - require: logProbs.shape[0] > 0
    message: logProbs has shape {logProbs.shape}, but needs at least one time step
  - use: between(blank, 0, logProbs.shape[-1] - 1)
  - use: length(inputLengths, [samples])
  - use: length(targetLengths, [samples])
  - { use: 'atMost(inputLength, logProbs.shape[0])', for: inputLength of inputLengths }
  - require: 'targets.rank === 2 ? targets.shape[0] === samples && targets.shape[1] >= longest : targets.shape[0] === sum(targetLengths)'
    message: targets has shape {targets.shape}, which does not fit the lengths {targetLengths}
  - require: '!(logProbs.shape[2] > 200000 || logProbs.shape[1] > 8180 || logAlpha.shape[2] > 2002)'
    when: bits(logProbs.dtype) === 16
    products: a2-a3
    breaks: { logProbs: 'float16[2, 1, 200001]' }
    message: logProbs is {logProbs.dtype}, which allows at most 200000 classes, 8180 samples and 1000 labels each
