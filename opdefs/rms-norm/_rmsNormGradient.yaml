# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: rmsNormGradient
extends: rmsNormBase
params:
  dy: { type: tensor, dtypes: floats, rank: 1..8, note: The gradient of the output. }
  x: { type: tensor, dtype: dy.dtype, note: The input of the forward pass. }
  rstd: { type: tensor, dtypes: float32, note: The reciprocal root mean squares that it gave. }
  gamma: { type: tensor, dtypes: floats, rank: 1..8 }
  dxOut: { type: tensor, direction: out, defaultShape: dy.shape }
  dgammaOut: { type: tensor, direction: out, dtypes: float32, defaultShape: gamma.shape }
rules:
  - use: dtypeOrFloat32(gamma, x)
  - accept: gamma.empty
  - { use: 'sameShape(x, dy)', status: 561002 }
  - { use: 'normalizesOver(x, gamma.shape)', status: 561002 }
  - require: rstd.numel * gamma.numel === x.numel
    status: 561002
    message: rstd has shape {rstd.shape}, but must hold one value for each slice of x ({x.shape}) that gamma ({gamma.shape}) covers
  - { use: 'sameShape(dxOut, dy)', status: 561002 }
  - { use: 'sameShape(dgammaOut, gamma)', status: 561002 }
example: { dy: 'float16[2, 64]', x: 'float16[2, 64]', rstd: 'float32[2]', gamma: 'float16[64]' }
