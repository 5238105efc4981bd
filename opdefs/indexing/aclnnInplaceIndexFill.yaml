# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceIndexFill
summary: Fills, in place, the slices that an index tensor picks along an axis.
inplaceOf: aclnnIndexFill
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  selfRef: { type: tensor, direction: inout }
  dim: int64
  index: tensor
  value: scalar
changes:
  8.5.0, 9.0.0:
    products: a2-a3
    params:
      selfRef: { dtypes: [-int8, -uint8, -int16, -float64] }
