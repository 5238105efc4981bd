# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: moeRoutingWithCounts
products: from-a2
extends: moeRoutingWithCapacity
let:
  counted: dropPadMode === 0 && expertTokensCountOrCumsumFlag > 0
  countedBeforeCut: dropPadMode === 1 && expertTokensBeforeCapacityFlag
params:
  expertTokensCountOrCumsumFlag:
    type: int64
    default: none
    values: { none: 0, cumsum: 1, count: 2 }
    note: How to report the rows of each expert in mode dropless.
  expertTokensBeforeCapacityFlag:
    type: bool
    default: false
    note: Whether to report, in mode dropPad, the rows of each expert before the cut.
  expertTokensCountOrCumsumOutOptional:
    type: tensor
    direction: out
    when: counted
    dtypes: int32
    sizes: { counted: [expertNum] }
    defaultSizes: [expertNum]
    contiguous: true
  expertTokensBeforeCapacityOutOptional:
    type: tensor
    direction: out
    when: countedBeforeCut
    dtypes: int32
    sizes: { countedBeforeCut: [expertNum] }
    defaultSizes: [expertNum]
    contiguous: true
rules:
  - { use: 'atLeast(expertCapacity, 0)', status: 561002 }
  - { use: 'between(expertTokensCountOrCumsumFlag, 0, 2)', status: 561002 }
  - { use: 'atLeast(expertNum, expertTokensCountOrCumsumFlag > 0 ? 1 : 0)', status: 561002 }
  - { use: "moeNeeds(expertTokensCountOrCumsumOutOptional, 'for the counts')", when: counted, status: 561002 }
  - { use: "moeNeeds(expertTokensBeforeCapacityOutOptional, 'for the counts')", when: countedBeforeCut, status: 561002 }
