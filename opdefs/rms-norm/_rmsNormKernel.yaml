# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: rmsNormKernel
extends: rmsNormBase
params:
  x: { type: tensor, dtypes: floats, rank: 1..8 }
  gamma: { type: tensor, dtype: x.dtype, rank: 1..8 }
  yOut: { type: tensor, direction: out, dtype: x.dtype, defaultShape: x.shape, contiguous: true }
  rstdOut:
    type: tensor
    direction: out
    dtypes: float32
    defaultShape: layerStatistics(x, gamma.rank)
    contiguous: true
    note: The reciprocal of each root mean square.
rules:
  - { use: 'normalizesOver(x, gamma.shape)', status: 561002 }
  - { use: notEmpty(x), when: '!rstdOut.empty', id: notEmpty, status: 561002 }
  - { use: 'atLeast(epsilon, 0)', status: 561002 }
