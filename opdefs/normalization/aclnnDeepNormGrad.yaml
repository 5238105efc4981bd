# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDeepNormGrad
summary: Computes the gradients of deepNorm.
extends: deepNorm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  dy: { type: tensor, shape: x.shape, dtype: x.dtype, note: The gradient of the output. }
  x: tensor
  gx: tensor
  gamma: tensor
  mean: { type: tensor, dtypes: float32, note: From the forward op. }
  rstd: { type: tensor, dtypes: float32, note: From the forward op. }
  alpha: double
  dxOut: { type: tensor, direction: out, const: true, shape: x.shape, dtype: x.dtype, contiguous: true }
  dgxOut: { type: tensor, direction: out, const: true, shape: x.shape, dtype: x.dtype, contiguous: true }
  dbetaOut: { type: tensor, direction: out, const: true, dtypes: float32, shape: gamma.shape, contiguous: true }
  dgammaOut: { type: tensor, direction: out, const: true, dtypes: float32, shape: gamma.shape, contiguous: true }
rules:
  - { use: dy.shape, status: 561002 }
  - { use: notEmpty(dy), status: 561002 }
  - { use: 'sameRank(mean, x)', status: 561002 }
  - { use: 'sameRank(rstd, x)', status: 561002 }
  - { use: 'rowsOf(mean, x, gamma.rank)', status: 561002 }
  - { use: 'rowsOf(rstd, x, gamma.rank)', status: 561002 }
  - { use: dxOut.shape, status: 561002 }
  - { use: dgxOut.shape, status: 561002 }
  - { use: dbetaOut.shape, status: 561002 }
  - { use: dgammaOut.shape, status: 561002 }
example: { dy: 'float32[2, 8]', x: 'float32[2, 8]', gx: 'float32[2, 8]', gamma: 'float32[8]', mean: 'float32[2, 1]', rstd: 'float32[2, 1]' }
changes:
  9.2.0-beta.2: { products: [atlas-inference, from-a2] }
