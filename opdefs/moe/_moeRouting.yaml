# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: moeRouting
products: a2-a3
let:
  choices: expertIdx.numel
params:
  x: { type: tensor, dtypes: floats, sizes: [Tokens, H], note: One row for each token. }
  expertIdx: { type: tensor, dtypes: int32, sizes: [Tokens, K], note: The experts of each token. }
  expandedXOut: { type: tensor, direction: out, contiguous: true, note: 'The rows of x, grouped by expert.' }
  expandedRowIdxOut: { type: tensor, direction: out, dtypes: int32, sizes: [choices], contiguous: true, note: Links each choice to its row of expandedXOut. }
example: { x: 'float32[2, 32]', expertIdx: 'int32[2, 2]' }
