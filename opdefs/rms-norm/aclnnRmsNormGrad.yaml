# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRmsNormGrad
summary: Computes the gradients of RMS normalization for its input and weights.
extends: rmsNormGradient
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  dy: tensor
  x: tensor
  rstd: tensor
  gamma: tensor
  dxOut: { type: tensor, direction: out, const: true, dtype: dy.dtype, contiguous: true }
  dgammaOut: { type: tensor, direction: out, const: true, contiguous: true }
rules:
  - { use: 'sameDtype(gamma, x)', products: before-a2 }
  - require: 'x.shape.slice(0, -gamma.rank).every((size, at) => size === (at < rstd.rank ? rstd.shape[at] : 1))'
    status: 561002
    param: rstd
    breaks: { rstd: 'float32[1, 2]' }
    message: rstd has shape {rstd.shape}, but must start with {x.shape.slice(0, -gamma.rank)}, like x
  - { use: notEmpty(dy), products: before-950, status: 561002 }
  - { use: 'multipleOf(gamma.numel, 64)', products: atlas-training, status: 561002 }
