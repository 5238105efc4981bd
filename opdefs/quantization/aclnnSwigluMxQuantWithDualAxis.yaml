# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwigluMxQuantWithDualAxis
summary: Applies SwiGLU, and quantizes the result to a microscaling (MX) format along both axes.
extends: mxQuantDualAxis
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
let:
  quantized: gateHalfShape(x, -1)
params:
  x: { type: tensor, rank: 2 }
  groupIndexOptional: { type: tensor, optional: true, dtypes: int64, rank: 1, note: The row at which each group ends. }
  activateLeft: { type: bool, default: true, note: 'Whether the first half is activated, or the second.' }
  roundModeOptional: { type: string, optional: true, const: false }
  scaleAlg: int64
  dstType: { type: int64, default: float8_e5m2 }
  maxDtypeValue: double
  y1Out: { type: tensor, direction: out, const: true }
  mxscale1Out: { type: tensor, direction: out, const: true }
  y2Out: { type: tensor, direction: out, const: true }
  mxscale2Out:
    type: tensor
    direction: out
    const: true
    shape: 'groupIndexOptional === null ? mxScaleShape(quantized, -2, 32) : mxGroupedScaleShape(quantized, groupIndexOptional)'
rules:
  - { use: notEmpty(x), when: '!mxscale2Out.empty', status: 561002, breaks: { x: 'float16[0, 64]', groupIndexOptional: 'int64[1]' } }
  - { use: 'quantLastAxisDivides(x, bits(target) === 4 ? 4 : 2)', status: 561002 }
  - { use: notEmpty(groupIndexOptional), status: 561002 }
  - { use: y1Out.dtype, status: 561002 }
  - { use: y2Out.dtype, status: 561002 }
  - { use: y1Out.shape, status: 561002 }
  - { use: y2Out.shape, status: 561002 }
  - { use: mxscale1Out.shape, status: 561002 }
  - { use: mxscale2Out.shape, status: 561002 }
