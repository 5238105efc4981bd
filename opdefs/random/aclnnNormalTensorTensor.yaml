# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNormalTensorTensor
summary: Draws from normal distributions with a mean and a standard deviation for each element.
extends: normal
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  mean: { type: tensor, rank: 0..8, dtypes: [floats, float64] }
  std: { type: tensor, rank: 0..8, dtypes: [floats, float64] }
  seed: int64
  offset: int64
  out: { type: tensor, direction: out, shape: 'broadcast(mean.shape, std.shape)', defaultDtype: 'promote(mean.dtype, std.dtype)' }
rules:
  - use: broadcasts(std, mean)
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      mean: { dtypes: [-bfloat16] }
      std: { dtypes: [-bfloat16] }
      out: { dtypes: [-bfloat16] }
