# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceAsinh
inplaceOf: aclnnAsinh
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  inputRef: { type: tensor, direction: inout }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: [atlas-training, atlas-inference, a2-a3]
