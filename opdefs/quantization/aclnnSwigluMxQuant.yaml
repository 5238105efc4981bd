# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwigluMxQuant
summary: Applies SwiGLU, and quantizes the result to a microscaling (MX) format.
extends: [mxQuant, swigluOptions]
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
let:
  activated: gateHalfShape(x, activateDim)
  algorithms: '[0, 1, 2]'
params:
  x: { type: tensor, rank: 2..7 }
  groupIndexOptional: { type: tensor, optional: true, dtypes: int64, rank: 1, note: 'The rows of each group, as groupMode says.' }
  activateDim: int64
  activateLeft: bool
  swigluMode: int64
  clampLimit: double
  gluAlpha: double
  gluBias: double
  groupMode:
    type: int64
    default: counts
    values: { counts: 0, cumulative: 1 }
    note: Whether groupIndexOptional holds sizes or their running totals.
  axis: { type: int64, default: -1, note: The axis that the blocks run along. }
  dstType: int64
  roundModeOptional: { type: string, optional: true, const: false }
  scaleAlg: int64
  maxDtypeValue: double
  yOut: { type: tensor, direction: out, const: true, dtypes: mxElements, dtype: target, shape: activated, contiguous: true }
  mxscaleOut: { type: tensor, direction: out, const: true, dtypes: float8_e8m0, defaultShape: 'mxScaleShape(activated, axis, 32)', contiguous: true }
rules:
  - { use: 'oneOf(activateDim, [-1, -2, x.rank - 1, x.rank - 2])', status: 561002 }
  - { use: 'oneOf(axis, [-1, -2, x.rank - 1, x.rank - 2])', status: 561002 }
  - { use: 'between(groupIndexOptional.numel, 1, 256)', status: 561002 }
  - { use: 'quantPacks(yOut, target)', status: 561002 }
  - { before: 9.2.0-beta.2, use: 'oneOf(activateDim, [-1, x.rank - 1])', status: 561002 }
  - { before: 9.2.0-beta.2, use: 'oneOf(axis, [-1, x.rank - 1])', status: 561002 }
  - { before: 9.2.0-beta.2, when: bits(target) === 4, use: 'equal(scaleAlg, 0)', status: 561002 }
  - require: mxscaleOut.rank >= 3 && mxscaleOut.shape[-2] === ceilDiv(activated[-1], 64)
    when: axis(axis, x.rank) === x.rank - 1
    status: 561002
    message: mxscaleOut has shape {mxscaleOut.shape}, but must have {mxScaleShape(activated, -1, 32)}
  - { use: yOut.dtype, status: 561002 }
  - { use: yOut.shape, status: 561002 }
example: { x: 'float16[2, 64]' }
