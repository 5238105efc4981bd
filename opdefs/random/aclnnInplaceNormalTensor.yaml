# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceNormalTensor
summary: Fills a tensor from a normal distribution, with the seed and offset on the device.
extends: [normalFill, seededOnDevice]
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  selfRef: { type: tensor, direction: inout, const: true }
  mean: float
  std: float
  seedTensor: tensor
  offsetTensor: tensor
  offset: int64
rules:
  - when: '!selfRef.empty'
    use: 'seedsAmong(seedTensor, offsetTensor, [int64])'
    products: ascend-950
    status: 561103
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
