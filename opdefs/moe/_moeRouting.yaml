# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: moeRouting
products: a2-a3
let:
  choices: expertIdx.numel
params:
  x: { type: tensor, dtypes: floats, note: One row for each token. }
  expertIdx: { type: tensor, dtypes: int32, note: 'The experts of each token, [tokens, k].' }
  expandedXOut: { type: tensor, direction: out, defaultShape: expanded, contiguous: true, note: 'The rows of x, grouped by expert.' }
  expandedRowIdxOut:
    type: tensor
    direction: out
    dtypes: int32
    defaultShape: '[choices]'
    contiguous: true
    note: Links each choice to its row of expandedXOut.
rules:
  - use: tilerRank(x, [2])
  - { use: 'tilerRank(expertIdx, [2])', products: before-950 }
  - use: tilerSize(expertIdx, 0, x.shape[0])
example: { x: 'float32[2, 32]', expertIdx: 'int32[2, 2]' }
