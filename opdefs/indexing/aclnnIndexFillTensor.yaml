# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIndexFillTensor
summary: Copies a tensor, filling the slices that a list of indices picks along an axis.
extends: indexFill
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  size: sizeAt(self.shape, dim)
params:
  self: tensor
  dim: int64
  index: ints
  value: { type: scalar, dtypes: [reals, unsigned, bfloat16, bool] }
  out: { type: tensor, direction: out }
rules:
  - require: index.every((at) => at >= -size && at < size)
    message: index is {index}, but axis {dim} has {size} elements
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      self: { dtypes: [-int8, -uint8, -int16, -float64] }
