# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: moePermuting
extends: moePermutation
params:
  tokens: { type: tensor, dtypes: floats, sizes: [Tokens, ...] }
  indices: { type: tensor, dtypes: indices, sizes: [[Tokens, K], [Tokens]], note: The experts of each token. }
  permuteTokensOut: { type: tensor, direction: out, defaultShape: 'withSize(tokens.shape, 0, rows)', dtype: tokens.dtype, contiguous: true }
  sortedIndicesOut: { type: tensor, direction: out, dtypes: int32, sizes: [indices.numel], contiguous: true, note: The sorted row of each choice. }
rules:
  - { use: 'equal(paddedMode, false)', id: paddedOn950, products: ascend-950, first: true }
  - accept: permuteTokensOut.empty && sortedIndicesOut.empty
  - { use: 'equal(paddedMode, false)', products: a2-a3, status: 561002 }
  - { use: sizes, status: 561002 }
  - require: permuteTokensOut.rank >= 2 && permuteTokensOut.shape[0] === rows && prod(permuteTokensOut.shape.slice(1)) === prod(tokens.shape.slice(1))
    id: rows
    status: 561002
    message: permuteTokensOut has shape {permuteTokensOut.shape}, but must have {rows} rows of {prod(tokens.shape.slice(1))} elements, in 2 or more axes
  - { use: "moeAtMost(K, 512, 'experts for each token')", products: a2-a3, status: 561002, breaks: { indices: 'int32[2, 513]' } }
  - use: moeAtMost(indices.numel, 2 ** 24 - 2, 'choices')
    products: a2-a3
    status: 561002
    breaks: { tokens: 'float32[32768, 1]', indices: 'int32[32768, 512]' }
example: { tokens: 'float32[2, 8]', indices: 'int32[2, 2]' }
