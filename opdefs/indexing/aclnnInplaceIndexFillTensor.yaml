# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceIndexFillTensor
summary: Fills, in place, the slices that a list of indices picks along an axis.
inplaceOf: aclnnIndexFillTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  selfRef: { type: tensor, direction: inout }
  dim: int64
  index: ints
  value: scalar
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      selfRef: { dtypes: [-int8, -uint8, -int16, -float64] }
