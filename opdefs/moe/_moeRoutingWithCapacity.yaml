# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: moeRoutingWithCapacity
extends: moeRouting
let:
  # Ascend 950 counts a negative activeNum from the end.
  activeRows: 'activeNum > 0 ? min(activeNum, choices) : max(choices + activeNum, 0)'
  rows: 'dropPadMode === 1 ? expertNum * expertCapacity : activeRows'
params:
  activeNum: { type: int64, default: 0, note: The most rows to produce; 0 means all. }
  expertCapacity: { type: int64, default: 0, note: The rows that each expert gets in mode dropPad. }
  expertNum: { type: int64, default: 0, note: 'The number of experts, for mode dropPad and for counts.' }
  dropPadMode:
    type: int64
    default: dropless
    values: moeDropPadMode
    note: Whether each expert's rows are cut or padded to expertCapacity.
  expandedXOut:
    type: tensor
    direction: out
    sizes: { dropPadMode === 1: [expertNum, expertCapacity, H], else: [activeRows, H] }
rules:
  - { use: 'between(dropPadMode, 0, 1)', status: 561002 }
  - { use: 'moeCapacity(expertNum, expertCapacity, x.shape[0])', when: dropPadMode === 1, status: 561002 }
