# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenPermute
summary: Copies each token once for each of its experts, and sorts the copies by expert.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: moePermutation
let:
  rows: 'numOutTokens > 0 ? min(numOutTokens, indices.numel) : max(indices.numel + numOutTokens, 0)'
params:
  tokens: { type: tensor, dtypes: [floats, int8] }
  indices: { type: tensor, dtypes: indices, note: 'The experts of each token, [tokens, k] or [tokens].' }
  numOutTokens:
    type: int64
    default: 0
    note: How many rows to keep. 0 keeps all, and a negative number drops that many from the end.
  paddedMode: bool
  permuteTokensOut:
    type: tensor
    direction: out
    const: true
    defaultShape: withSize(tokens.shape, 0, rows)
    dtype: tokens.dtype
    contiguous: true
  sortedIndicesOut:
    type: tensor
    direction: out
    const: true
    dtypes: int32
    defaultShape: '[indices.numel]'
    contiguous: true
    note: The sorted row of each choice.
rules:
  - use: tilerRank(indices, [1, 2])
  - use: tilerSize(tokens, 0, indices.shape[0])
unread:
  - '9.1.0 aclnnMoeTokenPermute.md:207,212,215: error conditions that are not rules yet'
