# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSearchSorted
summary: Finds where each element would be inserted to keep a sequence sorted.
extends: searchSorted
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  sortedSequence: tensor
  self: { type: tensor, rank: 0..8, dtypes: searchable, note: The values to look for. }
  outInt32: bool
  right: bool
  sorter: tensor
  out: { type: tensor, direction: out, shape: self.shape }
rules:
  - when: sortedSequence.rank !== 1
    require: sortedSequence.rank === self.rank && sortedSequence.shape.slice(0, -1) === self.shape.slice(0, -1)
    message: sortedSequence has shape {sortedSequence.shape} and self has {self.shape}, but only the last sizes may differ
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: [atlas-training, a2-a3]
    params:
      outInt32: { const: true }
      right: { const: true }
