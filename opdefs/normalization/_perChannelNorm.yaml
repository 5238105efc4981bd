# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: perChannelNorm
let:
  channels: input.shape[1]
params:
  input: { type: tensor, rank: 2..8, formats: public, dtypes: floats, note: With the channels along axis 1. }
  weight: { type: tensor, optional: true, dtypes: floats, shape: '[channels]', note: The scale; 1 where absent. }
  mean: { type: tensor, dtypes: floats, note: The mean of each channel. }
  invstd: { type: tensor, dtypes: floats, note: The reciprocal of each channel's standard deviation. }
  eps: { type: double, default: 1.0e-5, note: Added to the variance. }
rules:
  - { use: hasChannels(input), id: hasChannels }
example: { input: 'float32[2, 3, 4]' }
