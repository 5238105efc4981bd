# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: mxQuantTiles
params:
  scale1Out:
    type: tensor
    direction: out
    dtypes: float8_e8m0
    shape: mxScaleShape(x.shape, -1, 32)
    contiguous: true
    note: The scales, laid out along the last axis.
  scale2Out:
    type: tensor
    direction: out
    dtypes: float8_e8m0
    shape: mxScaleShape(x.shape, -2, 32)
    contiguous: true
    note: The scales, laid out along the axis before.
  x: { type: tensor, rank: 2..3 }
  yOut: { type: tensor, direction: out, dtypes: mxElements, dtype: dtypeFromCode(dstType), shape: x.shape, contiguous: true }
