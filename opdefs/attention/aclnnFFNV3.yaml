# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFFNV3
summary: Computes a feed-forward layer, with the experts' row counts in a tensor.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, a2-a3]
extends: feedForward
rename:
  expertTokens: expertTokensOptional
  bias1: bias1Optional
  bias2: bias2Optional
  scale: scaleOptional
  offset: offsetOptional
  deqScale1: deqScale1Optional
  deqScale2: deqScale2Optional
  antiquantScale1: antiquantScale1Optional
  antiquantScale2: antiquantScale2Optional
  antiquantOffset1: antiquantOffset1Optional
  antiquantOffset2: antiquantOffset2Optional
let:
  experts: 'expertTokensOptional === null ? 0 : expertTokensOptional.shape[0]'
params:
  x: tensor
  weight1: tensor
  weight2: tensor
  expertTokensOptional: { type: tensor, optional: true, dtypes: int64 }
  bias1Optional: { type: tensor, optional: true }
  bias2Optional: { type: tensor, optional: true }
  scaleOptional: { type: tensor, optional: true }
  offsetOptional: { type: tensor, optional: true }
  deqScale1Optional: { type: tensor, optional: true }
  deqScale2Optional: { type: tensor, optional: true }
  antiquantScale1Optional: { type: tensor, optional: true }
  antiquantScale2Optional: { type: tensor, optional: true }
  antiquantOffset1Optional: { type: tensor, optional: true }
  antiquantOffset2Optional: { type: tensor, optional: true }
  activation: string
  innerPrecise: int64
  tokensIndexFlag: bool
  y: { type: tensor, direction: out, const: true }
