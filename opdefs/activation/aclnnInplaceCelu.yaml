# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceCelu
inplaceOf: aclnnCelu
without: ['holds(out, self.dtype)']
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef: { type: tensor, direction: inout }
  alpha: scalar
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, a2-a3] }
