# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantBatchMatmulV3
summary: Multiplies a float matrix by a quantized one that is scaled back on the way, with a choice of precision.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
extends: aclnnWeightQuantBatchMatmulV2
params:
  x: tensor
  weight: tensor
  antiquantScale: tensor
  antiquantOffsetOptional: tensor
  quantScaleOptional: tensor
  quantOffsetOptional: tensor
  biasOptional: tensor
  antiquantGroupSize: int
  innerPrecise: { type: int, default: 0, values: { highPrecision: 0, highPerformance: 1 } }
  y: { type: tensor, direction: out, const: true }
rules:
  - use: oneOf(innerPrecise, [0, 1])
changes:
  8.1.RC1, 8.5.0.alpha001, 8.5.0:
    products: a2-a3
