# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupedByTensor
extends: groupedMatmul
let:
  groupCount: 'groupListOptional === null ? 1 : groupListOptional.shape[0]'
  parts: '[[x[0].shape[0], columns]]'
params:
  groupListOptional: { type: tensor, optional: true, dtypes: int64, note: Where each group ends. }
rules:
  - { use: 'oneOf(splitItem, [2, 3])', when: groupType === 0, first: true }
  - use: between(groupListOptional.shape[0], 1, 1024)
    first: true
    message: groupListOptional has shape {groupListOptional.shape}, but must list 1 to 1024 groups
