# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupedBlockQuant
extends: blockQuant
let:
  roundModes: quantRoundModes(target)
  blockRows: floorDiv(x.shape[-2], rowBlockSize) + groupList.numel
params:
  groupList: { type: tensor, dtypes: int32, rank: 1, note: The row at which each group ends. }
  dstType: { type: int64, default: float8_e5m2, values: quantFloat8 }
  groupListType: { type: int64, default: cumulative, values: { cumulative: 0 } }
rules:
  - { use: 'between(groupListType, 0, 1)', status: 561002 }
