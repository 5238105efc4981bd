# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceBitwiseAndTensorOut
inplaceOf: aclnnBitwiseAndTensorOut
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  self: { type: tensor, direction: inout, const: true }
  other: tensor
