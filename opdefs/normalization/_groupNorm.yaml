# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupNorm
params:
  self: { type: tensor, rank: 2..8, dtypes: floats, note: With the channels along axis 1. }
  gamma: { type: tensor, shape: '[self.shape[1]]', note: The scale of each channel. }
  beta: { type: tensor, shape: '[self.shape[1]]', note: The shift of each channel. }
  group: { type: int64, note: The number of groups. }
  eps: { type: double, default: 1.0e-5, note: Added to the variance. }
  out: { type: tensor, direction: out, shape: self.shape }
  meanOut: { type: tensor, direction: out, shape: '[self.shape[0], group]' }
  rstdOut:
    type: tensor
    direction: out
    shape: '[self.shape[0], group]'
    note: The reciprocal of each group's standard deviation.
rules:
  - use: splitsIntoGroups(self, group)
  - { use: positive(eps), id: positiveEps }
example: { self: 'float16[2, 4, 3]', gamma: 'float16[4]', beta: 'float16[4]', group: 2 }
