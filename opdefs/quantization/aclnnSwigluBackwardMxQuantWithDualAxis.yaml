# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwigluBackwardMxQuantWithDualAxis
summary: Computes the gradient of SwiGLU, quantized to a microscaling (MX) format along two axes.
extends: mxQuantDualAxis
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
rename: { dstType: dstDtype }
let:
  algorithms: '[1]'
params:
  x: { type: tensor, rank: 2..6, note: The input of the forward pass. }
  yGrad: { type: tensor, dtype: x.dtype, shape: 'gateHalfShape(x, -1)', note: The gradient of its output. }
  groupIndexOptional: { type: tensor, optional: true, dtypes: int64, rank: 1, note: The row at which each group ends. }
  activateLeft: { type: bool, default: true, note: 'Whether the first half was activated, or the second.' }
  roundModeOptional: { type: string, optional: true, const: false }
  scaleAlg: { type: int64, default: cublas }
  dstDtype: { type: int64, default: float8_e4m3fn, values: { float8_e4m3fn: 36 } }
  maxDtypeValue: double
  y1Out: { type: tensor, direction: out, const: true, dtypes: float8_e4m3fn }
  mxscale1Out: { type: tensor, direction: out, const: true }
  y2Out: { type: tensor, direction: out, const: true, dtypes: float8_e4m3fn }
  mxscale2Out:
    type: tensor
    direction: out
    const: true
    shape: 'groupIndexOptional === null ? mxScaleShape(x.shape, -2, 32) : mxGroupedScaleShape(x.shape, groupIndexOptional)'
rules:
  - { use: notEmpty(x), when: '!mxscale2Out.empty', status: 561002, breaks: { x: 'float16[0, 64]', groupIndexOptional: 'int64[1]', yGrad: 'float16[0, 32]' } }
  - { use: 'quantLastAxisDivides(x, 64)', status: 561002 }
  - { use: 'equal(maxDtypeValue, 0)', status: 561002 }
  - { use: y1Out.shape, status: 561002 }
  - { use: y2Out.shape, status: 561002 }
  - { use: mxscale1Out.shape, status: 561002 }
  - { use: mxscale2Out.shape, status: 561002 }
breaks:
  y1Out.dtype: { dstDtype: 35, y1Out: 'float8_e4m3fn[2, 64]', y2Out: 'float8_e4m3fn[2, 64]' }
  y2Out.dtype: never
