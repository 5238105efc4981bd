# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeInitRoutingV2Grad
releases: [8.1.RC1, 8.5.0.alpha001]
params:
  gradExpandedX: tensor
  expandedRowIdx: tensor
  topK: int64
  dropPadMode: int64
  activeNum: int64
  out: { type: tensor, direction: out, const: true }
