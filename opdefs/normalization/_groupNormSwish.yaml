# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupNormSwish
params:
  x: { type: tensor, rank: 2..8, dtypes: floats, note: With the channels along axis 1. }
  gamma: { type: tensor, note: The scale of each channel. }
  beta: { type: tensor, dtype: gamma.dtype, note: The shift of each channel. }
  dataFormatOptional: { type: string, optional: true, default: NCHW, values: [NCHW] }
  swishScale: { type: double, default: 1, note: The factor inside the sigmoid. }
rules:
  - use: dtypeOrFloat32(gamma, x)
  - { use: 'splitsIntoGroups(x, numGroups)', status: 561002 }
  - { use: 'onePerChannel(gamma, x.shape[1])', status: 561002 }
  - { use: 'onePerChannel(beta, x.shape[1])', status: 561002 }
