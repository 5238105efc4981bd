# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantGroupedMatmulDequant
summary: Quantizes a float16 matrix, multiplies groups of its rows by int8 matrices, and scales the products back.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
extends: quantDequant
params:
  x: tensor
  weight: { type: tensor, note: 'The right matrices, [groups, n, k], or their tiles.' }
  weightScale: tensor
  groupList: { type: tensor, dtypes: int64, note: Where each group of rows ends. }
  biasOptional: tensor
  xScaleOptional: tensor
  xOffsetOptional: tensor
  smoothScaleOptional: tensor
  xQuantMode: { type: string, const: false }
  transposeWeight: bool
  out: { type: tensor, direction: out, const: true }
unread:
  - '9.1.0 aclnnQuantGroupedMatmulDequant.md:163: the dtypes of biasOptional'
  - '9.1.0 aclnnQuantGroupedMatmulDequant.md:183: the dtypes of xOffsetOptional'
  - '9.1.0 aclnnQuantGroupedMatmulDequant.md:287,292: error conditions that are not rules yet'
  - '8.5.0 aclnnQuantGroupedMatmulDequant.md:62: no entry for groupList'
