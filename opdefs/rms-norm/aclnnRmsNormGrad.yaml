# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRmsNormGrad
summary: Computes the gradients of RMS normalization for its input and weights.
extends: rmsNormGradient
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  dy: tensor
  x: tensor
  rstd: tensor
  gamma: tensor
  dxOut: { type: tensor, direction: out, const: true, dtype: dy.dtype, contiguous: true }
  dgammaOut: { type: tensor, direction: out, const: true, contiguous: true }
