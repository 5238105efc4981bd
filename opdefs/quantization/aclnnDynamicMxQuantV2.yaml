# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicMxQuantV2
summary: Quantizes to a microscaling (MX) format, with a choice of the largest quantized value.
extends: mxQuantAlongAxis
releases: [9.1.0, 9.2.0-beta.2]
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
  yOut: { type: tensor, direction: out, const: true }
  mxscaleOut: { type: tensor, direction: out, const: true }
rules:
  - { when: scaleAlg === 2, use: 'equal(blocksize, 32)', status: 561002 }
  - { use: mxLargestValue(dstTypeMax), status: 561002 }
