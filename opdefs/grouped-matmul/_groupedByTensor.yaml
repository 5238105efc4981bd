# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupedByTensor
extends: groupedMatmul
let:
  groupCount: 'groupListOptional === null ? 1 : groupListOptional.shape[0]'
  parts: '[[rows, columns]]'
params:
  groupListOptional: { type: tensor, optional: true, dtypes: int64, note: Where each group ends. }
rules:
  - { use: 'oneOf(splitItem, [2, 3])', when: groupType === 0, first: true }
  - use: between(groupListOptional.shape[0], 1, 1024)
    first: true
    message: groupListOptional has shape {groupListOptional.shape}, but must list 1 to 1024 groups
  # Shape inference would read the list, which is on the device, from the host.
  - require: groupListOptional === null || groupListOptional.empty
    when: groupType === -1 && x.some((part) => !part.empty) && weight.some((part) => !part.empty)
    guard: true
    message: groupListOptional must be left out where groupType is -1
    breaks: { weight: ['float16[64, 64]'], splitItem: 0, groupType: -1, groupListOptional: 'int64[1]' }
example: { x: ['float16[4, 64]'], weight: ['float16[2, 64, 64]'], groupListOptional: 'int64[2]', splitItem: 2, groupType: 0 }
