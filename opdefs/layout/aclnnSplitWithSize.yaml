# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSplitWithSize
summary: Cuts a tensor along an axis into pieces of the given lengths.
extends: split
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let:
  pieces: splitSize.map((size) => withSize(self.shape, dim, size))
params:
  self: tensor
  splitSize: { type: ints, note: The length of each piece. }
  dim: int64
  out: { type: tensors, direction: out }
rules:
  - require: sum(splitSize) === self.shape[dim]
    message: splitSize is {splitSize}, but must add up to {self.shape[dim]}
  - use: sameLength(out, splitSize)
  - accept: self.empty
  - { use: 'splitWhole(out, self)', when: 'splitSize.length === 1' }
  - accept: splitSize.length === 1
  - use: splitInto(out, pieces)
example: { self: 'float32[4, 3]', splitSize: [1, 3] }
breaks:
  'splitWhole(out, self)#1': { splitSize: [4], out: ['float32[2, 3]'] }
