# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFFNV2
summary: Computes a feed-forward layer; the experts' row counts may be running totals.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, a2-a3]
extends: feedForwardWithList
params:
  x: tensor
  weight1: tensor
  weight2: tensor
  expertTokens: { type: ints, optional: true }
  bias1: { type: tensor, optional: true }
  bias2: { type: tensor, optional: true }
  scale: { type: tensor, optional: true }
  offset: { type: tensor, optional: true }
  deqScale1: { type: tensor, optional: true }
  deqScale2: { type: tensor, optional: true }
  antiquantScale1: { type: tensor, optional: true }
  antiquantScale2: { type: tensor, optional: true }
  antiquantOffset1: { type: tensor, optional: true }
  antiquantOffset2: { type: tensor, optional: true }
  activation: string
  innerPrecise: int64
  tokensIndexFlag: bool
  y: { type: tensor, direction: out, const: true }
