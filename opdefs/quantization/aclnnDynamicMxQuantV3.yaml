# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicMxQuantV3
summary: Quantizes to a microscaling (MX) format, with a floor under each block's largest magnitude.
extends: mxQuantAlongAxis
releases: [9.2.0-beta.2]
products: ascend-950
let:
  algorithms: mxScaleAlgorithms(target)
params:
  x: tensor
  axis: int64
  roundModeOptional: { type: string, optional: true, const: false }
  dstType: int64
  blocksize: int64
  scaleAlg: int64
  dstTypeMax: double
  maxLowBound: { type: double, default: 0, note: 'With cublas, the least value taken for the largest magnitude of a block.' }
  yOut: { type: tensor, direction: out, const: true }
  mxscaleOut: { type: tensor, direction: out, const: true }
rules:
  - { when: scaleAlg === 2, use: mxLargestValue(dstTypeMax), status: 561002 }
  - { when: scaleAlg === 2, use: 'equal(blocksize, 32)', status: 561002 }
  - { use: 'atLeast(maxLowBound, 0)', status: 561002 }
  - { when: scaleAlg !== 1, use: 'equal(maxLowBound, 0)', status: 561002 }
