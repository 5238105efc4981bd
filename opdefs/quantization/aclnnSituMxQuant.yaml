# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSituMxQuant
summary: Applies the SiTU gate to the halves of the last axis, and quantizes to an 8-bit microscaling (MX) format.
extends: situOptions
releases: [9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, dtypes: quantHalves, rank: 1..8 }
  beta: { type: float, default: 1 }
  linearBeta: { type: float, default: 0 }
  activateLeft: { type: bool, default: false }
  axis: { type: int64, default: -1, note: The axis that the blocks run along. }
  dstType: { type: int64, default: float8_e4m3fn, values: mxFloat8, note: The dtype of yOut. }
  roundModeOptional: { type: string, optional: true, const: false, values: [rint] }
  yOut: { type: tensor, direction: out, const: true, dtypes: mxFloat8s, dtype: dtypeFromCode(dstType) }
  yScaleOut: { type: tensor, direction: out, const: true, dtypes: float8_e8m0, shape: 'mxScaleShape(gateHalfShape(x, -1), -1, 32)', contiguous: true }
rules:
  - use: oneOf(axis, [-1, x.rank - 1])
  - use: equal(roundModeOptional, 'rint')
