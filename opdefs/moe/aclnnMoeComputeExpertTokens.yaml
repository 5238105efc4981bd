# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeComputeExpertTokens
releases: [8.1.RC1]
params:
  sortedExperts: tensor
  numExperts: int64
  out: { type: tensor, direction: out, const: true }
