# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddRmsNormCast
summary: Applies RMS normalization to x1 + x2, and gives the result in float32 as well.
extends: rmsNormKernel
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
rename: { x: x1, yOut: y2Out }
params:
  x1: { type: tensor, dtypes: quantHalves }
  x2: { type: tensor, dtype: x1.dtype }
  gamma: tensor
  epsilon: double
  y1Out: { type: tensor, direction: out, const: true, dtypes: float32, defaultShape: x1.shape, contiguous: true }
  y2Out: { type: tensor, direction: out, const: true }
  rstdOut: { type: tensor, direction: out, const: true }
  xOut: { type: tensor, direction: out, const: true, dtype: x1.dtype, defaultShape: x1.shape, contiguous: true, note: The sum. }
rules:
  - { use: 'sameShape(x2, x1)', status: 561002 }
  - { use: 'sameShape(y1Out, x1)', status: 561002 }
  - { use: 'sameShape(xOut, x1)', status: 561002 }
  - { use: 'rowsOf(rstdOut, x1, gamma.rank)', status: 561002, breaks: { x1: 'float16[2, 16]', x2: 'float16[2, 16]', gamma: 'float16[16]', rstdOut: 'float32[3, 1]' } }
  - { use: 'sameShape(y2Out, x1)', status: 561002 }
