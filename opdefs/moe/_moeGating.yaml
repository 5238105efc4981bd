# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: moeGating
products: a2-a3
params:
  x: { type: tensor, dtypes: floats, note: The score of each expert for each token. }
  finishedOptional: { type: tensor, dtypes: bool, note: Marks the tokens that need no expert. }
  k: { type: int64, note: How many experts each token gets. }
  yOut:
    type: tensor
    direction: out
    defaultShape: withSize(x.shape, -1, k)
    dtype: x.dtype
    contiguous: true
    note: The weights of the chosen experts.
  expertIdxOut: { type: tensor, direction: out, dtypes: int32, defaultShape: 'withSize(x.shape, -1, k)', contiguous: true }
