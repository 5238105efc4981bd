# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceBitwiseAndTensorOut
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  self: { type: tensor, direction: inout, rank: 0..8, formats: public, const: true, dtypes: [integers, uint16, bool] }
  other: { type: tensor, rank: 0..8, formats: public, dtypes: [integers, uint16, bool] }
changes:
  8.5.0, 9.0.0: { products: [atlas-training, from-a2] }
