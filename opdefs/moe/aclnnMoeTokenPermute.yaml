# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenPermute
releases: [8.1.RC1, 8.5.0.alpha001]
params:
  tokens: tensor
  indices: tensor
  numOutTokens: int64
  paddedMode: bool
  permuteTokensOut: { type: tensor, direction: out, const: true }
  sortedIndicesOut: { type: tensor, direction: out, const: true }
