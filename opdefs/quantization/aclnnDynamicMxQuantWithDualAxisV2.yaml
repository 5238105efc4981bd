# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicMxQuantWithDualAxisV2
summary: Quantizes to an MX format along each of the last two axes, with a choice of the largest value.
extends: mxQuantDualAxis
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
let:
  algorithms: mxScaleAlgorithms(target)
params:
  x: { type: tensor, rank: 2..7 }
  roundModeOptional: { type: string, optional: true, const: false }
  dstType: int64
  scaleAlg: int64
  dstTypeMax: double
  y1Out: { type: tensor, direction: out, const: true }
  mxscale1Out: { type: tensor, direction: out, const: true }
  y2Out: { type: tensor, direction: out, const: true }
  mxscale2Out: { type: tensor, direction: out, const: true }
rules:
  - { use: 'quantPacks(x, target)', status: 561002 }
  - { use: mxLargestValue(dstTypeMax), status: 561002 }
  - { use: y1Out.dtype, status: 561002 }
  - { use: y2Out.dtype, status: 561002 }
  - { use: y1Out.shape, status: 561002 }
  - { use: y2Out.shape, status: 561002 }
  - { use: mxscale1Out.shape, status: 561002 }
  - { use: mxscale2Out.shape, status: 561002 }
