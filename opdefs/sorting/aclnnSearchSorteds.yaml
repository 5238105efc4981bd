# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSearchSorteds
summary: Finds where a number would be inserted to keep a sequence sorted.
extends: searchSorted
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  sortedSequence: { type: tensor, rank: 1 }
  self: { type: scalar, note: The value to look for. }
  outInt32: { type: bool, const: true }
  right: { type: bool, const: true }
  sorter: tensor
  out: { type: tensor, direction: out, defaultShape: [1] }
rules:
  - use: notEmpty(out)
