# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: batchNorm
let:
  channels: "input.shape[on('ascend-950') && (input.format === NHWC || input.format === NDHWC) ? -1 : 1]"
params:
  input: { type: tensor, rank: 2..8, formats: public, dtypes: floats, note: With the channels along axis 1. }
  weight: { type: tensor, optional: true, dtypes: floats, shape: '[channels]', note: The scale; 1 where absent. }
  runningMean: { type: tensor, optional: true, dtypes: floats, shape: '[channels]' }
  runningVar: { type: tensor, optional: true, dtypes: floats, shape: '[channels]' }
  training:
    type: bool
    default: false
    note: Whether the batch's own statistics are used in place of the running ones.
  eps: { type: double, default: 1.0e-5, note: Added to the variance. }
