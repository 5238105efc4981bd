# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDeepNorm
summary: Normalises alpha * x + gx over its last axes, then scales and shifts.
extends: deepNorm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x: tensor
  gx: tensor
  beta: { type: tensor, shape: gamma.shape, dtype: x.dtype, note: The shift. }
  gamma: tensor
  alpha: double
  epsilon: { type: double, default: 1.0e-6, note: Added to the variance. }
  meanOut: { type: tensor, direction: out, const: true, dtypes: float32, defaultShape: 'layerStatistics(x, gamma.rank)', contiguous: true }
  rstdOut:
    type: tensor
    direction: out
    const: true
    dtypes: float32
    defaultShape: layerStatistics(x, gamma.rank)
    contiguous: true
    note: The reciprocal of the standard deviation.
  yOut: { type: tensor, direction: out, const: true, shape: x.shape, dtype: x.dtype, contiguous: true }
rules:
  - { use: beta.shape, status: 561002 }
  - { use: notEmpty(x), when: '!meanOut.empty', status: 561002 }
  - { use: yOut.shape, status: 561002 }
  - { use: 'sameRank(meanOut, x)', status: 561002 }
  - { use: 'sameRank(rstdOut, x)', status: 561002 }
  - { use: 'rowsOf(meanOut, x, gamma.rank)', status: 561002 }
  - { use: 'rowsOf(rstdOut, x, gamma.rank)', status: 561002 }
example: { x: 'float32[2, 8]', gx: 'float32[2, 8]', beta: 'float32[8]', gamma: 'float32[8]' }
changes:
  8.1.RC1, 8.5.0: { products: [atlas-inference, a2-a3] }
