# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupNormSwishGrad
summary: Computes the gradients of groupNormSwish.
extends: groupNormSwish
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  dy: { type: tensor, dtype: x.dtype, note: The gradient of the output. }
  mean: { type: tensor, dtype: gamma.dtype, note: From the forward op. }
  rstd: { type: tensor, dtype: gamma.dtype, note: From the forward op. }
  x: tensor
  gamma: tensor
  beta: tensor
  numGroups: int64
  dataFormatOptional: { type: string, optional: true, const: false }
  swishScale: double
  dgammaIsRequire: { type: bool, default: true, note: Whether dgammaOut is written. }
  dbetaIsRequire: { type: bool, default: true, note: Whether dbetaOut is written. }
  dxOut: { type: tensor, direction: out, const: true, defaultShape: x.shape, dtype: x.dtype, contiguous: true }
  dgammaOut:
    type: tensor
    direction: out
    const: true
    dtypes: floats
    defaultShape: gamma.shape
    defaultDtype: gamma.dtype
    contiguous: true
  dbetaOut:
    type: tensor
    direction: out
    const: true
    dtypes: floats
    defaultShape: gamma.shape
    defaultDtype: gamma.dtype
    contiguous: true
rules:
  - { use: 'normElements(dy, x.numel)', status: 561002 }
  - { use: 'normElements(mean, x.shape[0] * numGroups)', status: 561002 }
  - { use: 'normElements(rstd, x.shape[0] * numGroups)', status: 561002 }
  - { use: 'equal(mean.rank, 2)', status: 561002 }
  - { use: 'rowsOf(mean, x, x.rank - 1)', status: 561002 }
  - { use: 'sameShape(rstd, mean)', status: 561002 }
  - { use: notEmpty(dy), status: 561002 }
example:
  dy: float32[2, 4, 3]
  mean: float32[2, 2]
  rstd: float32[2, 2]
  x: float32[2, 4, 3]
  gamma: float32[4]
  beta: float32[4]
  numGroups: 2
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
