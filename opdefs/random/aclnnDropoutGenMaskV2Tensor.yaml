# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDropoutGenMaskV2Tensor
summary: Draws a bit mask for dropout, with the seed and offset on the device.
extends: [typedDropoutMask, seededOnDevice]
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  shape: ints
  prob: double
  seedTensor: tensor
  offsetTensor: tensor
  offset: int64
  probDataType: dtype
  out: { type: tensor, direction: out }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
