# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceRandomWithoutFromToTensor
summary: Fills a tensor as inplaceRandomWithoutFromTo does, with the seed and offset on the device.
extends: [integerFill, seededOnDevice]
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  selfRef: { type: tensor, direction: inout, const: true, contiguous: true }
  seedTensor: tensor
  offsetTensor: tensor
  offset: int64
rules:
  - { use: 'seedsAmong(seedTensor, offsetTensor, [int64])', when: '!selfRef.empty' }
