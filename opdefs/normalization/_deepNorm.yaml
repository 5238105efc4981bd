# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: deepNorm
params:
  x: { type: tensor, rank: 2..8, dtypes: floats, note: The input of a sublayer. }
  gx: { type: tensor, shape: x.shape, dtype: x.dtype, note: The output of that sublayer. }
  gamma: { type: tensor, rank: 1..7, dtype: x.dtype, note: The scale; its shape names the normalised axes. }
  alpha: { type: double, default: 0.3, note: The factor on x. }
rules:
  - { use: gx.shape, status: 561002 }
  - { use: 'normalizesOver(x, gamma.shape)', status: 561002 }
  - require: gamma.rank < x.rank
    status: 561002
    message: gamma has shape {gamma.shape}, but must have fewer axes than x, which has {x.shape}
    breaks: { gamma: 'float32[2, 8]' }
