# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupedMxQuant
params:
  x: { type: tensor, dtypes: quantHalves, rank: 2 }
  groupIndex: { type: tensor, dtypes: int32, rank: 1, note: The row at which each group ends. }
  roundMode: { type: string, default: rint, values: [rint] }
  dstType: { type: int64, default: float8_e5m2, values: mxFloat8, note: The dtype of y. }
  blocksize: { type: int64, default: 32, note: How many rows share a scale. }
  y: { type: tensor, direction: out, dtypes: mxFloat8s, dtype: dtypeFromCode(dstType), shape: x.shape }
  mxscale: { type: tensor, direction: out, dtypes: float8_e8m0, shape: 'mxGroupedScaleShape(x.shape, groupIndex)' }
rules:
  - use: equal(blocksize, 32)
  - use: notEmpty(groupIndex)
  - require: x.empty || mxscale.contiguous
    param: mxscale
    message: mxscale has strides {mxscale.strides}, but must be contiguous
