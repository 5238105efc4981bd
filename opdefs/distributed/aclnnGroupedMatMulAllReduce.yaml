# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatMulAllReduce
summary: Multiplies several pairs of matrices, and sums the products over the ranks of a communicator.
deprecated: The vendor plans to remove it.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
extends: summing
without: ['equal(streamMode, 1)']
params:
  x: { type: tensors, dtypes: fusedHalves, note: 'The left matrices, or one that holds all the groups.' }
  weight: { type: tensors, dtypes: fusedHalves, note: The right matrices. }
  bias: { type: tensors, optional: true, dtypes: floats }
  groupListOptional: { type: ints, optional: true, note: The groups of rows. }
  splitItem: { type: int64, default: 0, note: 'Which sides are one tensor: neither (0), the input (1), the result (2) or both (3).' }
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  y: { type: tensors, direction: out, const: true, dtypes: fusedHalves, contiguous: true }
unread:
  - '9.1.0 aclnnGroupedMatMulAllReduce.md:237,240,243,246,249,252,255,258: error conditions that are not rules yet'
