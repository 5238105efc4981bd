# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulAdd
summary: Multiplies groups of rows of two matrices, the left transposed, and adds the products to a tensor in place.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
extends: groupedAdd
params:
  x: tensor
  weight: tensor
  groupList: tensor
  yRef: { type: tensor, direction: inout }
  transposeX: bool
  transposeWeight: bool
  groupType: int64
