# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenPermuteWithRoutingMap
releases: [8.5.0.alpha001]
params:
  tokens: tensor
  routingMap: tensor
  probsOptional: { type: tensor, optional: true }
  numOutTokens: int64
  dropAndPad: bool
  permuteTokensOut: { type: tensor, direction: out, dtypes: { all: floats, before-a2: [+bfloat16] } }
  permuteProbsOutOptional: { type: tensor, direction: out, optional: true }
  sortedIndicesOut: { type: tensor, direction: out }
