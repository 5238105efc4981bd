# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: rmsNormBase
params:
  gamma: { type: tensor, note: 'The weights, shaped like the last axes, which are normalized.' }
  epsilon: { type: double, default: 1.0e-6, note: Added to the mean square. }
