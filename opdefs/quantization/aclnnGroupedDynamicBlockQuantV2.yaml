# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedDynamicBlockQuantV2
summary: Quantizes groups of rows to 8-bit floats in rectangular blocks, with a limit on the range.
extends: groupedBlockQuant
releases: [9.2.0-beta.2]
products: ascend-950
params:
  x: tensor
  groupList: tensor
  minScale: double
  roundModeOptional: { type: string, optional: true, const: false }
  dstType: int64
  rowBlockSize: int64
  colBlockSize: int64
  groupListType: int64
  dstTypeMax: double
  yOut: { type: tensor, direction: out, const: true }
  scaleOut: { type: tensor, direction: out, const: true }
rules:
  - { use: 'between(dstTypeMax, 0, 32768)', status: 561002 }
