# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterValue
summary: Copies a tensor, writing a number at the indexed positions along an axis.
extends: scatterAlong
without: [copied]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, overwritable: true }
  dim: int64
  index: tensor
  value: scalar
  reduce: { type: int64, default: none }
  out: { type: tensor, direction: out }
guards: [self.dtypes]
rules:
  - require: isComplex(self.dtype) || !isComplex(value.dtype)
    message: value is {value.dtype}, but {name(self)} is {self.dtype}
    first: true
    param: value
  - { use: 'receivesDtype(out, self.dtype)', when: 'index.empty', first: true, id: copiedDtype }
  - { use: 'scatterCopies(out, self, index)', first: true, id: copiedFirst }
  - accept: index.empty
    first: true
    id: nothing to write
  - use: scatterReduces(reduce, self, index)
