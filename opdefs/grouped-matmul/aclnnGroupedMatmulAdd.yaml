# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulAdd
releases: [8.1.RC1]
params:
  x: tensor
  weight: tensor
  groupList: tensor
  yRef: { type: tensor, direction: inout }
  transposeX: bool
  transposeWeight: bool
  groupType: int64
