# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: moeGating
products: a2-a3
params:
  x: { type: tensor, dtypes: floats, sizes: [...Rows, Experts], note: The score of each expert for each token. }
  finishedOptional: { type: tensor, dtypes: bool, sizes: [...Rows], note: Marks the tokens that need no expert. }
  k: { type: int64, note: How many experts each token gets. }
  yOut: { type: tensor, direction: out, sizes: [...Rows, k], dtype: x.dtype, contiguous: true, note: The weights of the chosen experts. }
  expertIdxOut: { type: tensor, direction: out, dtypes: int32, sizes: [...Rows, k], contiguous: true }
example: { x: 'float32[2, 16]', k: 2 }
