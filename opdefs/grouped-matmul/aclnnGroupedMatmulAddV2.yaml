# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulAddV2
summary: Adds the products of groups of rows to a tensor in place, with the groups given by their ends or their sizes.
releases: [8.5.0, 9.0.0, 9.1.0]
extends: groupedAdd
params:
  x: tensor
  weight: tensor
  groupList: { type: tensor, note: 'The groups along k, in the form that groupListType names.' }
  yRef: { type: tensor, direction: inout }
  transposeX: bool
  transposeWeight: bool
  groupType: int64
  groupListType: { type: int64, default: cumulative, values: groupedListType }
rules:
  - { use: 'oneOf(groupListType, [0, 1])', first: true, status: 161001 }
changes:
  8.5.0, 9.0.0: { products: ascend-950 }
