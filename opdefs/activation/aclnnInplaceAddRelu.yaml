# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceAddRelu
inplaceOf: aclnnAddRelu
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  selfRef: { type: tensor, direction: inout }
  other: tensor
  alpha: { type: scalar, const: false }
breaks:
  castable: never
changes:
  8.1.RC1, 8.5.0: { products: [atlas-training, a2-a3] }
