# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupedByInts
extends: groupedMatmul
products: from-a2
let:
  listed: groupListOptional !== null && groupListOptional.length > 0
  groupCount: 'groupListOptional === null ? 1 : groupListOptional.length'
  groupSizes: 'groupListOptional === null ? [] : range(groupListOptional.length).map((i) => groupListOptional[i] - (i > 0 ? groupListOptional[i - 1] : 0))'
  parts: 'range(weight.length).map((i) => [groupListOptional === null ? 0 : groupSizes[i], columnsOf(weight[i])])'
  splitLength: 'groupType === 2 ? x[0].shape[1] : rows'
params:
  groupListOptional: { type: ints, optional: true, note: Where each group ends. }
rules:
  - id: groupEnds
    when: listed && groupType !== -1 && x.length === 1 && (groupType === 0 || weight.length === 1)
    require: groupSizes.length <= 128 && groupSizes.every((size) => size >= 0) && sum(groupSizes) === splitLength
    param: groupListOptional
    message: groupListOptional is {groupListOptional}, but must rise from 0 to {splitLength} in at most 128 steps
  - id: groupRows
    when: listed && (groupType === -1 || x.length > 1)
    require: x.every((t) => t.rank === 2) && groupSizes === x.map((t) => t.shape[0])
    param: groupListOptional
    message: groupListOptional gives groups of {groupSizes} rows, but x is {x}
  - id: quantizedOn950
    require: floating || (weightOnly && right === int8)
    products: ascend-950
    message: on this product, {left} by {right} needs a later version of the op
