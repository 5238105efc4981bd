# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceHardswish
inplaceOf: aclnnHardswish
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, direction: inout, const: true }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, a2-a3] }
