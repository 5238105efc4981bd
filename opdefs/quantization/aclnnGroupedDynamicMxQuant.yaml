# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedDynamicMxQuant
summary: Quantizes groups of rows to an 8-bit microscaling (MX) format, in blocks down each column.
extends: groupedMxQuant
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: tensor
  groupIndex: tensor
  roundMode: string
  dstType: int64
  blocksize: int64
  y: { type: tensor, direction: out, const: true }
  mxscale: { type: tensor, direction: out, const: true }
rules:
  - use: equal(roundMode, 'rint')
