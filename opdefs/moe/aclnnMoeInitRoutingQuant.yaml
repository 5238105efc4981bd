# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeInitRoutingQuant
releases: [8.1.RC1]
params:
  x: tensor
  rowIdx: tensor
  expertIdx: tensor
  activeNum: int64
  scale: double
  offset: double
  expandedXOut: { type: tensor, direction: out, const: true }
  expandedRowIdxOut: { type: tensor, direction: out, const: true }
  expandedExpertIdxOut: { type: tensor, direction: out, const: true }
