# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceAddRmsNorm
summary: Writes x1Ref + x2Ref to x2Ref, and its RMS normalization to x1Ref.
extends: rmsNormKernel
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
rename: { x: x1Ref }
params:
  x1Ref: { type: tensor, direction: inout }
  x2Ref: { type: tensor, direction: inout, dtype: x1Ref.dtype }
  gamma: tensor
  epsilon: double
  rstdOut: { type: tensor, direction: out, const: true }
rules:
  - { use: 'sameShape(x2Ref, x1Ref)', status: 561002 }
  - { use: 'statisticsOf(rstdOut, x1Ref, gamma.rank)', status: 561002 }
