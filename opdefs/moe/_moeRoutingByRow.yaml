# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: moeRoutingByRow
extends: moeRouting
let:
  expanded: '[min(x.shape[0], activeNum) * expertIdx.shape[1], x.shape[1]]'
params:
  rowIdx: { type: tensor, dtypes: int32, note: 'The number of each choice, as moeGatingTopKSoftmax gives it.' }
  activeNum: { type: int64, note: The most tokens to expand. }
  expandedExpertIdxOut:
    type: tensor
    direction: out
    dtypes: int32
    defaultShape: '[choices]'
    contiguous: true
    note: The experts, sorted.
rules:
  - use: tilerShape(rowIdx, expertIdx.shape)
  - { use: 'atLeast(activeNum, 0)', status: 561002 }
example: { rowIdx: 'int32[2, 2]', activeNum: 2 }
