# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNormalTensorFloat
summary: Draws from normal distributions with a mean for each element and one standard deviation.
extends: normal
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  mean: { type: tensor, rank: 0..8, dtypes: [floats, float64] }
  std: { type: float, default: 1, note: The standard deviation. }
  seed: int64
  offset: int64
  out: { type: tensor, direction: out, defaultShape: mean.shape, defaultDtype: mean.dtype }
rules:
  - use: broadcastsTo(mean, out.shape)
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      mean: { dtypes: [-bfloat16] }
      out: { dtypes: [-bfloat16] }
