# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSplitTensor
summary: Cuts a tensor along an axis into pieces of one length; the last may be shorter.
extends: split
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  size: self.shape[dim]
  count: 'size === 0 ? 1 : ceilDiv(size, splitSections)'
  pieces: range(count).map((i) => withSize(self.shape, dim, min(splitSections, size - i * splitSections)))
params:
  self: tensor
  splitSections: { type: uint64, note: The length of each piece. }
  dim: int64
  out: { type: tensors, direction: out }
rules:
  - require: out.every((piece) => piece.dtype === out[0].dtype)
    message: out holds {out.map((piece) => piece.dtype)}, but must have one dtype
  - require: (size === 0) === (splitSections === 0)
    message: splitSections is {splitSections} and axis {dim} has {size} elements, but neither or both must be 0
    param: splitSections
  - { use: 'atMost(splitSections, 2 ** 63)', when: '!self.empty', guard: true, breaks: { splitSections: 1e19 } }
  - { use: 'atLeast(out.length, 1)', when: '!self.empty', guard: true }
  - accept: self.empty
  - { use: 'splitWhole(out, self)', when: 'size === splitSections' }
  - accept: size === splitSections
  - require: out.length >= count
    message: out has {out.length} tensors, but there are {count} pieces
  - use: splitInto(out, pieces)
example: { self: 'float32[4, 3]', splitSections: 2 }
