# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUnique
summary: Lists the distinct values of a tensor.
extends: unique
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  sorted: bool
  returnInverse: bool
  valueOut: { type: tensor, direction: out, defaultShape: [self.numel], defaultDtype: self.dtype }
  inverseOut: { type: tensor, direction: out, defaultShape: 'returnInverse ? self.shape : [0]' }
rules:
  - when: returnInverse
    use: sameShape(inverseOut, self)
