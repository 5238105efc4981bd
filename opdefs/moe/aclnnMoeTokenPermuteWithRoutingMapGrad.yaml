# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenPermuteWithRoutingMapGrad
releases: [8.5.0.alpha001]
params:
  permutedTokenOutputGrad: tensor
  permutedProbsOutputGradOptional: { type: tensor, optional: true }
  sortedIndices: tensor
  routingMapOptional: { type: tensor, optional: true }
  numExperts: int64
  tokensNum: int64
  dropAndPad: bool
  tokensGradOut: { type: tensor, direction: out, dtypes: { all: floats, before-a2: [+bfloat16] } }
  probsGradOutOptional: { type: tensor, direction: out, optional: true }
