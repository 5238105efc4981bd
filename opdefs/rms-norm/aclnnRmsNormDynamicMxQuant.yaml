# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRmsNormDynamicMxQuant
summary: Applies RMS normalization, and quantizes the result to a microscaling (MX) format.
extends: rmsNormMxQuant
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: tensor
  gamma: tensor
  beta: { type: tensor, optional: true }
  epsilon: double
  scaleAlg: int64
  roundMode: { type: string, const: false }
  dstType: int64
  outputRstd: bool
  yOut: { type: tensor, direction: out }
  mxscaleOut: { type: tensor, direction: out }
  rstdOut: { type: tensor, direction: out }
