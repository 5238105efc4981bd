# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFFN
summary: Computes a feed-forward layer, activation(x · weight1 + bias1) · weight2 + bias2, optionally by expert.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: feedForwardWithList
let:
  totals: 'false'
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
  y: { type: tensor, direction: out, const: true }
