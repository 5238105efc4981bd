# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRmsNormQuantV3
summary: Applies RMS normalization and quantizes the result with given scales, optionally giving the statistics too.
extends: rmsNormQuant
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, dtypes: floats }
  gamma: tensor
  scale: { type: tensor, dtypes: floats, rank: 1, note: 'One scale for y, or one for each column.' }
  offset: { type: tensor, optional: true, dtypes: [floats, int8, int32] }
  beta: { type: tensor, optional: true }
  epsilon: double
  divMode: { type: bool, default: true, note: 'Whether the scale divides, or multiplies.' }
  outputRstd: { type: bool, default: false, note: Whether rstd is produced. }
  y: { type: tensor, direction: out }
  rstd:
    type: tensor
    direction: out
    optional: true
    when: outputRstd
    dtypes: float32
    defaultShape: 'outputRstd ? layerStatistics(x, 1) : [0]'
    note: The reciprocal of each root mean square.
rules:
  - { first: true, when: outputRstd, use: present(rstd) }
  - when: y.dtype === int32
    require: y.shape[-1] === quantized[-1]
    param: y
    message: y has shape {y.shape}, but as int32 it must have {quantized}
  - use: receivesShape(y, quantized)
  - use: receivesFormat(y, x)
  - require: gamma.numel === x.shape[-1]
    status: 561002
    message: gamma has shape {gamma.shape}, but must hold one value for each column of x ({x.shape})
  - { use: notEmpty(x), status: 561002 }
  - { use: 'equal(beta.numel, gamma.numel)', status: 561002 }
  - { use: 'quantPerChannel(scale, x.shape[-1])', status: 561002 }
  - { use: 'sameShape(offset, scale)', status: 561002 }
  - { use: 'statisticsOf(rstd, x, 1)', when: outputRstd, status: 561002 }
  - dtypesOf: [x, scale, offset]
    status: 561002
    rows:
      - [floats, float32, float32]
      - [quantHalves, float32, int32]
      - [quantHalves, x.dtype, x.dtype]
      - [quantHalves, x.dtype, int8]
