# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchNormStats
summary: Computes the mean and the inverse standard deviation of each channel.
extends: perChannelNorm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  input: { type: tensor, dtypes: syncBatchNormDtypes }
  eps: double
  mean: { type: tensor, direction: out, formats: public, dtypes: float32, shape: '[channels]' }
  invstd: { type: tensor, direction: out, formats: public, dtypes: float32, shape: '[channels]' }
