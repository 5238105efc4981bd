# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedQuantMax
summary: Quantizes groups of rows to 8-bit floats with given scales, and finds the largest magnitude in each.
extends: quantMax
releases: [9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 2..8 }
  scale: { type: tensor, note: One scale for each group. }
  groupList: { type: tensor, dtypes: int64, note: The row at which each group ends. }
  roundMode: string
  dstType: int64
  y: { type: tensor, direction: out, const: true, contiguous: true }
  amax: { type: tensor, direction: out, const: true, defaultShape: '[groupList.numel]' }
rules:
  - use: notEmpty(scale)
  - use: notEmpty(groupList)
