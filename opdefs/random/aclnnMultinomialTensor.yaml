# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMultinomialTensor
summary: Draws category indices in proportion to their weights, with the seed and offset on the device.
extends: [multinomial, seededOnDevice]
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: tensor
  numsamples: int64
  replacement: bool
  seedTensor: tensor
  offsetTensor: tensor
  offset: int64
  out: { type: tensor, direction: out }
rules:
  - { use: 'seedsAmong(seedTensor, offsetTensor, [int64])', when: 'onAiCpu' }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
