# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnKvRmsNormRopeCache
summary: Splits a latent key and value, normalizes one part and rotates the other, and writes both to caches.
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: kvNormRopeCache
params:
  kv: tensor
  gamma: tensor
  cos: tensor
  sin: tensor
  index: tensor
  kCacheRef: { type: tensor, direction: inout }
  ckvCacheRef: { type: tensor, direction: inout }
  kRopeScaleOptional: tensor
  cKvScaleOptional: tensor
  kRopeOffsetOptional: tensor
  cKvOffsetOptional: tensor
  epsilon: double
  cacheModeOptional: { type: string, const: false }
  isOutputKv: bool
  kRopeOut: { type: tensor, direction: out, const: true }
  cKvOut: { type: tensor, direction: out, const: true }
changes:
  8.5.0, 9.0.0:
    params:
      cKvScaleOptional: { cName: ckvScaleOptional }
      kRopeOut: { const: false }
      cKvOut: { const: false }
