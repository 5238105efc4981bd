# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchNormElemt
summary: Normalises each channel with given statistics, then scales and shifts.
extends: perChannelNorm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  input: { type: tensor, nullStatus: 161002 }
  weight: { type: tensor, optional: true }
  bias: { type: tensor, optional: true, dtypes: floats, shape: '[channels]', note: The shift; 0 where absent. }
  mean: { type: tensor, const: false, nullStatus: 161002, shape: '[channels]' }
  invstd: { type: tensor, const: false, nullStatus: 161002, shape: '[channels]' }
  eps: double
  output:
    type: tensor
    direction: out
    nullStatus: 161002
    dtypes: floats
    shape: input.shape
    defaultDtype: input.dtype
rules:
  - use: sameFormat(output, input)
  - accept: input.empty
  - use: receivesDtype(output, input.dtype)
  - { use: 'formatSuitsRank(input, input.rank)', when: input.rank < 4 }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, a2-a3] }
