# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedDynamicMxQuantWithDualAxis
summary: Quantizes groups of rows to an 8-bit microscaling (MX) format along both axes.
extends: mxQuantDualAxis
releases: [9.2.0-beta.2]
products: ascend-950
rename: { dstType: dstDtype, mxscale1Out: y1ScaleOut, mxscale2Out: y2ScaleOut }
let:
  algorithms: '[1]'
params:
  x: { type: tensor, rank: 2 }
  groupIndex: { type: tensor, dtypes: int64, rank: 1, note: The row at which each group ends. }
  roundModeOptional: { type: string, optional: true, const: false }
  scaleAlg: { type: int64, default: cublas }
  dstDtype: { type: int64, default: float8_e4m3fn, values: mxFloat8 }
  maxDtypeValue: double
  y1Out: { type: tensor, direction: out, const: true, dtypes: mxFloat8s }
  y1ScaleOut: { type: tensor, direction: out, const: true }
  y2Out: { type: tensor, direction: out, const: true, dtypes: mxFloat8s }
  y2ScaleOut: { type: tensor, direction: out, const: true, shape: 'mxGroupedScaleShape(x.shape, groupIndex)' }
rules:
  - { use: 'positive(x.shape[1])', status: 561002 }
  - { use: 'quantLastAxisDivides(x, 64)', status: 561002 }
  - { use: notEmpty(groupIndex), status: 561002 }
  - { use: 'equal(maxDtypeValue, 0)', status: 561002 }
