# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchNormElemtBackward
summary: Computes the input gradient of a synchronised batch norm from the merged sums.
extends: perChannelNorm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOut: { type: tensor, formats: public, dtypes: floats, shape: input.shape }
  input: tensor
  mean: { type: tensor, shape: '[channels]' }
  invstd: { type: tensor, shape: '[channels]' }
  weight: { type: tensor, optional: true }
  sumDy:
    type: tensor
    dtypes: floats
    shape: '[channels]'
    note: From batchNormReduceBackward, summed over the devices.
  sumDyXmu:
    type: tensor
    dtypes: floats
    shape: '[channels]'
    note: From batchNormReduceBackward, summed over the devices.
  counter:
    type: tensor
    const: false
    rank: 0..8
    dtypes: [float16, float32, int32]
    note: How many elements a channel has on each device.
  gradInput:
    type: tensor
    direction: out
    formats: public
    dtypes: floats
    shape: input.shape
    defaultDtype: input.dtype
rules:
  - accept: input.empty
  - use: receivesFormat(gradInput, input)
