# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBitwiseXorTensor
summary: Computes the bitwise XOR of each pair of elements, with broadcasting and promotion.
extends: bitwise
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: bitXorDtypes }
  other: { type: tensor, dtypes: bitXorDtypes }
  out: { type: tensor, direction: out }
changes:
  8.5.0, 9.0.0:
    params:
      self: { dtypes: [-unsigned] }
      other: { dtypes: [-unsigned] }
