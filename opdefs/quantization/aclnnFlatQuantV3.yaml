# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlatQuantV3
summary: Multiplies groups of matrices by two Kronecker factors, and quantizes them to 4 bits.
extends: flatQuant
releases: [9.2.0-beta.2]
products: from-a2
params:
  x: tensor
  kroneckerP1: tensor
  kroneckerP2: tensor
  groupListOptional: { type: tensor, optional: true, dtypes: int64, note: 'The matrices of each group, as groupListType says.' }
  clipRatio: double
  dstTypeMax: double
  groupListType:
    type: int64
    default: cumulative
    values: { cumulative: 0, counts: 1, pairs: 2 }
    note: Running totals, sizes, or rows of a group and its size.
  out: { type: tensor, direction: out, contiguous: true }
  quantScale: { type: tensor, direction: out, contiguous: true }
rules:
  - use: mxLargestValue(dstTypeMax)
  - { products: ascend-950, use: quantOmits(groupListOptional) }
  - { when: groupListOptional !== null, use: 'between(groupListType, 0, 2)' }
  - require: 'groupListOptional.shape[0] <= 1024 && groupListOptional.shape.slice(1) === (groupListType === 2 ? [2] : [])'
    message: groupListOptional has shape {groupListOptional.shape}, but must list at most 1024 groups, as pairs only if groupListType is 2
