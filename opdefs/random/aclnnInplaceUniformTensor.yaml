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
  seedTensor: { type: tensor, dtypes: [+uint64] }
  offsetTensor: { type: tensor, dtypes: [+uint64] }
  offset: uint64
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
