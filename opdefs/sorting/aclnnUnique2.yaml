# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUnique2
summary: Lists the distinct values of a tensor, with their counts.
extends: unique
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  sorted: bool
  returnInverse: bool
  returnCounts: bool
  valueOut: { type: tensor, direction: out, defaultShape: [self.numel], defaultDtype: self.dtype }
  inverseOut: { type: tensor, direction: out, defaultShape: 'returnInverse || returnCounts ? self.shape : [0]' }
  countsOut:
    type: tensor
    direction: out
    defaultShape: '[returnCounts ? self.numel : 0]'
    # Ascend 950 never rewrites this shape.
    finalShape: 'returnCounts ? valueOut.shape : [0]'
rules:
  - when: returnInverse || returnCounts
    use: sameShape(inverseOut, self)
  - when: returnCounts
    use: sameShape(countsOut, valueOut)
