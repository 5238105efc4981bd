# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeInitRouting
summary: Copies each token once for each of its experts, and groups the copies by expert.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: moeRoutingByRow
params:
  x: tensor
  rowIdx: tensor
  expertIdx: tensor
  activeNum: int64
  expandedXOut: { type: tensor, direction: out, const: true, dtype: x.dtype }
  expandedRowIdxOut: { type: tensor, direction: out, const: true }
  expandedExpertIdxOut: { type: tensor, direction: out, const: true }
