# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenPermute
summary: Copies each token once for each of its experts, and sorts the copies by expert.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: moePermuting
let:
  rows: 'numOutTokens > 0 ? min(numOutTokens, indices.numel) : max(indices.numel + numOutTokens, 0)'
params:
  tokens: { type: tensor, dtypes: { a2-a3: [+int8] }, sizes: { on('ascend-950'): [Tokens, H], else: [Tokens, ...] } }
  indices: tensor
  numOutTokens:
    type: int64
    default: 0
    note: How many rows to keep. 0 keeps all, and a negative number drops that many from the end.
  paddedMode: bool
  permuteTokensOut: { type: tensor, direction: out, const: true, sizes: { on('ascend-950'): [_, H] } }
  sortedIndicesOut: { type: tensor, direction: out, const: true }
