# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: deepNorm
params:
  x: { type: tensor, rank: 2..8, dtypes: floats, note: The input of a sublayer. }
  gx: { type: tensor, shape: x.shape, dtype: x.dtype, note: The output of that sublayer. }
  gamma: { type: tensor, rank: 1..7, dtype: x.dtype, note: The scale; its shape names the normalised axes. }
  alpha: { type: double, default: 0.3, note: The factor on x. }
rules:
  - use: normalizesOver(x, gamma.shape)
