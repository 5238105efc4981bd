# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: moeRoutingByRow
extends: moeRouting
params:
  rowIdx: { type: tensor, dtypes: int32, sizes: [Tokens, K], note: 'The number of each choice, as moeGatingTopKSoftmax gives it.' }
  activeNum: { type: int64, note: The most tokens to expand. }
  expandedXOut: { type: tensor, direction: out, sizes: ['min(Tokens, activeNum) * K', H] }
  expandedExpertIdxOut: { type: tensor, direction: out, dtypes: int32, sizes: [choices], contiguous: true, note: 'The experts, sorted.' }
rules:
  - accept: expandedXOut.empty && expandedRowIdxOut.empty && expandedExpertIdxOut.empty
  - { use: 'atLeast(activeNum, 0)', status: 561002 }
  - { use: sizes, status: 561002 }
example: { rowIdx: 'int32[2, 2]', activeNum: 2 }
