# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceQuantScatter
summary: Quantizes updates to int8, and writes them into selfRef at the given positions.
extends: quantScatter
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  selfRef: { type: tensor, direction: inout, dtypes: int8 }
  indices: tensor
  updates: tensor
  quantScales: tensor
  quantZeroPoints: { type: tensor, optional: true }
  axis: int64
  quantAxis: int64
  reduction: int64
