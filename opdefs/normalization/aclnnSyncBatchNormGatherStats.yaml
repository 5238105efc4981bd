# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSyncBatchNormGatherStats
summary: Computes batch statistics from the sums of several devices, and updates the running ones.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  channels: totalSum.shape[1]
params:
  totalSum:
    type: tensor
    rank: 2
    formats: public
    dtypes: syncBatchNormDtypes
    note: One row of channel sums for each device.
  totalSquareSum:
    type: tensor
    formats: public
    shape: totalSum.shape
    dtype: totalSum.dtype
    note: The same for the squares.
  sampleCount:
    type: tensor
    formats: public
    dtypes: [syncBatchNormDtypes, int32]
    shape: '[totalSum.shape[0]]'
    note: How many elements a channel has on each device.
  mean:
    type: tensor
    direction: inout
    formats: public
    shape: '[channels]'
    dtype: totalSum.dtype
    note: The running mean.
  variance:
    type: tensor
    direction: inout
    formats: public
    shape: '[channels]'
    dtype: totalSum.dtype
    note: The running variance.
  momentum: { type: float, default: 0.1, note: The weight of this batch in the running statistics. }
  eps: { type: float, default: 1.0e-5, note: Added to the variance. }
  batchMean:
    type: tensor
    direction: out
    dtypes: syncBatchNormDtypes
    shape: '[channels]'
    defaultDtype: totalSum.dtype
  batchInvstd:
    type: tensor
    direction: out
    dtypes: syncBatchNormDtypes
    shape: '[channels]'
    defaultDtype: totalSum.dtype
rules:
  - use: sameDtype(batchInvstd, batchMean)
  - require: totalSum.shape[0] > 0
    breaks: { totalSum: 'float32[0, 3]', totalSquareSum: 'float32[0, 3]', sampleCount: 'int32[0]' }
    message: totalSum has shape {totalSum.shape}, but needs a row for at least one device
  - accept: totalSum.empty
  - use: receivesFormat(batchMean, mean)
  - use: receivesFormat(batchInvstd, variance)
example: { totalSum: 'float32[2, 3]', totalSquareSum: 'float32[2, 3]', sampleCount: 'int32[2]', mean: 'float32[3]', variance: 'float32[3]' }
