# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceUniformTensor
summary: Fills a tensor from a uniform distribution, with the seed and offset on the device.
extends: [uniformFill, seededOnDevice]
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  selfRef: { type: tensor, direction: inout, const: true }
  from: double
  to: double
  seedTensor: tensor
  offsetTensor: tensor
  offset: uint64
rules:
  - { use: 'seedsAmong(seedTensor, offsetTensor, [int64, uint64])', when: '!selfRef.empty', products: ascend-950 }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
