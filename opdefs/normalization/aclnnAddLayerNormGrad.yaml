# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddLayerNormGrad
summary: Computes the gradients of addLayerNorm.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  dy: { type: tensor, rank: 1..8, dtypes: floats, note: The gradient of the normalised output. }
  x1: { type: tensor, dtype: dy.dtype }
  x2: { type: tensor, dtype: dy.dtype }
  rstd: { type: tensor, dtypes: float32, note: From the forward op. }
  mean: { type: tensor, dtypes: float32, note: From the forward op. }
  gamma: { type: tensor, dtype: dy.dtype }
  dsumOptional:
    type: tensor
    optional: true
    dtype: dy.dtype
    note: The gradient of the sum, which is added to dxOut.
  dxOut:
    type: tensor
    direction: out
    const: true
    defaultShape: dy.shape
    dtype: dy.dtype
    contiguous: true
    note: The gradient of x1, and of x2.
  dgammaOut: { type: tensor, direction: out, const: true, dtypes: float32, defaultShape: gamma.shape, contiguous: true }
  dbetaOut: { type: tensor, direction: out, const: true, dtypes: float32, defaultShape: gamma.shape, contiguous: true }
rules:
  - { use: 'sameShape(x1, dy)', status: 561002 }
  - { use: 'sameShape(x2, dy)', status: 561002 }
  - { use: 'sameShape(dsumOptional, dy)', status: 561002 }
  - { use: 'normalizesOver(dy, gamma.shape)', status: 561002 }
  - { use: notEmpty(dy), status: 561002 }
  - { use: 'statisticsOf(mean, dy, gamma.rank)', status: 561002 }
  - { use: 'sameShape(rstd, mean)', status: 561002 }
  - { use: 'sameShape(dxOut, dy)', status: 561002 }
  - { use: 'sameShape(dgammaOut, gamma)', status: 561002 }
  - { use: 'sameShape(dbetaOut, gamma)', status: 561002 }
example: { dy: 'float32[2, 8]', x1: 'float32[2, 8]', x2: 'float32[2, 8]', rstd: 'float32[2, 1]', mean: 'float32[2, 1]', gamma: 'float32[8]' }
