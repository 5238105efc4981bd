# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddRmsNormDynamicMxQuant
summary: Applies RMS normalization to x1 + x2, and quantizes the result to a microscaling (MX) format.
extends: rmsNormMxQuant
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
rename: { x: x1 }
params:
  x1: tensor
  x2: { type: tensor, dtypes: quantHalves }
  gamma: tensor
  beta: { type: tensor, optional: true }
  epsilon: double
  scaleAlg: int64
  roundMode: { type: string, const: false }
  dstType: int64
  outputRstd: bool
  yOut: { type: tensor, direction: out }
  xOut: { type: tensor, direction: out, dtypes: quantHalves, defaultDtype: x1.dtype, defaultShape: x1.shape, note: The sum. }
  mxscaleOut: { type: tensor, direction: out }
  rstdOut: { type: tensor, direction: out }
rules:
  - { use: 'sameShape(x2, x1)', status: 561002 }
  - { use: 'sameDtype(x2, x1)', status: 561002 }
  - { use: 'sameDtype(xOut, x1)', status: 561002 }
  - { use: 'sameShape(xOut, x1)', status: 561002 }
