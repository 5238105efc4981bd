# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenUnpermuteWithRoutingMap
releases: [8.5.0.alpha001]
params:
  permutedTokens: tensor
  sortedIndices: tensor
  routingMapOptional: { type: tensor, optional: true }
  probsOptional: { type: tensor, optional: true }
  paddedMode: bool
  restoreShapeOptional: { type: ints, optional: true }
  unpermutedTokens: { type: tensor, direction: out, dtypes: { all: floats, before-a2: [+bfloat16] } }
  outIndex: { type: tensor, direction: out }
  permuteTokenId: { type: tensor, direction: out }
  permuteProbs: { type: tensor, direction: out, optional: true }
