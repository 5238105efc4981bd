# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMxToBlockMxQuant
summary: Requantizes 4-bit microscaling (MX) data to 8-bit floats in square blocks.
extends: mxQuantTiles
releases: [9.2.0-beta.2]
products: ascend-950
rename: { yOut: y, scale1Out: scale1, scale2Out: scale2 }
params:
  x: { type: tensor, dtypes: float4s }
  mxscale:
    type: tensor
    dtypes: float8_e8m0
    shape: mxScaleShape(x.shape, -1, 32)
    note: The scales of x, as dynamicMxQuant gives them.
  dstType: { type: int64, default: float8_e4m3fn, values: mxFloat8, note: The dtype of y. }
  y: { type: tensor, direction: out, const: true, dtypes: mxFloat8s }
  scale1: { type: tensor, direction: out, const: true }
  scale2: { type: tensor, direction: out, const: true }
rules:
  - use: notEmpty(x)
  - use: multipleOf(x.shape[-2], 64)
  - use: quantLastAxisDivides(x, 2)
example: { x: 'float4_e2m1[64, 2]', mxscale: 'float8_e8m0[64, 1, 2]' }
