# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRmsNormDynamicQuant
summary: Applies RMS normalization, and quantizes each row to int8 with a scale taken from it.
extends: rmsNormBase
releases: [9.2.0-beta.2]
products: a2-a3
params:
  x: { type: tensor, dtypes: quantHalves, rank: 2..8 }
  gamma: { type: tensor, dtype: x.dtype, note: One weight for each column. }
  smoothScalesOptional: { type: tensor, optional: true, dtype: x.dtype, note: Multiplies each column before quantizing. }
  betaOptional: { type: tensor, optional: true, dtype: x.dtype, note: Added after weighting. }
  epsilon: double
  dstType: { type: int64, default: int8, values: { int8: 2 }, note: The dtype of yOut. }
  yOut: { type: tensor, direction: out, const: true, dtypes: int8, defaultShape: x.shape, contiguous: true }
  scaleOut: { type: tensor, direction: out, const: true, dtypes: float32, defaultShape: 'x.shape.slice(0, -1)', contiguous: true }
rules:
  - { use: notEmpty(x), status: 561002 }
  - { use: 'quantShaped(gamma, [x.shape[-1]])', status: 561002 }
  - { use: 'sameShape(smoothScalesOptional, gamma)', status: 561002 }
  - { use: 'sameShape(betaOptional, gamma)', status: 561002 }
example: { x: 'float16[2, 16]', gamma: 'float16[16]' }
