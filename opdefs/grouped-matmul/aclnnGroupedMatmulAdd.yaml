# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulAdd
summary: Multiplies groups of rows of two matrices, the left transposed, and adds the products to a tensor in place.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
params:
  x: { type: tensor, note: 'The left matrix, [k, m].' }
  weight: { type: tensor, note: 'The right matrix, [k, n].' }
  groupList: { type: tensor, note: Where each group ends along k. }
  yRef: { type: tensor, direction: inout, contiguous: true, note: 'The sums, with m by n values for each group.' }
  transposeX: { type: bool, default: true }
  transposeWeight: { type: bool, default: false }
  groupType: { type: int64, default: 2, values: groupedAxis, note: The axis along which the groups lie. }
unread:
  - '9.1.0 aclnnGroupedMatmulAdd.md:205: error conditions that are not rules yet'
  - '9.0.0 aclnnGroupedMatmulAdd.md:110: the rank of yRef'
