# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAntiMxQuant
summary: Dequantizes a tensor in a microscaling (MX) format.
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, dtypes: mxElements, rank: 1..7 }
  mxscale:
    type: tensor
    dtypes: float8_e8m0
    note: One scale for each 32 elements along axis, in pairs, as dynamicMxQuant gives them.
  axis: { type: int64, default: -1, note: The axis that the blocks run along. }
  dstType: { type: int64, default: bfloat16, values: { float32: 0, float16: 1, bfloat16: 27 }, note: The dtype of y. }
  y: { type: tensor, direction: out, const: true, dtypes: floats, dtype: dtypeFromCode(dstType), shape: x.shape }
rules:
  - use: sameRank(y, x)
  - require: mxscale.rank === x.rank + 1
    message: mxscale has shape {mxscale.shape}, but must have one axis more than x ({x.shape})
  - use: axis(axis, x)
  - accept: x.empty || mxscale.empty
  - when: bits(x.dtype) === 4
    require: x.contiguous
    message: x has strides {x.strides}, but a 4-bit tensor must be contiguous
  - { use: 'quantPacks(x, x.dtype)', status: 561002 }
  - { use: 'oneOf(axis, [-1, x.rank - 1])', before: 9.2.0-beta.2, status: 561002 }
  - { use: 'quantShaped(mxscale, mxScaleShape(x.shape, axis, 32))', status: 561002 }
  - { use: y.shape, status: 561103 }
example: { x: 'float8_e4m3fn[2, 64]', mxscale: 'float8_e8m0[2, 1, 2]' }
