# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIndexFill
summary: Copies a tensor, filling the slices that an index tensor picks along an axis.
extends: indexFill
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: tensor
  dim: int64
  index: { type: tensor, dtypes: indices }
  value: scalar
  out: { type: tensor, direction: out }
changes:
  8.5.0, 9.0.0:
    products: a2-a3
    params:
      self: { dtypes: [-int8, -uint8, -int16, -float64] }
