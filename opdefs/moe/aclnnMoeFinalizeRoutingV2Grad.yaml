# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeFinalizeRoutingV2Grad
releases: [8.1.RC1, 8.5.0.alpha001]
params:
  gradY: tensor
  expandedRowIdx: tensor
  expandedXOptional: { type: tensor, optional: true }
  scalesOptional: { type: tensor, optional: true }
  expertIdxOptional: { type: tensor, optional: true }
  biasOptional: { type: tensor, optional: true }
  dropPadMode: int64
  activeNum: int64
  expertNum: int64
  expertCapacity: int64
  gradExpandedXOut: { type: tensor, direction: out, const: true }
  gradScalesOut: { type: tensor, direction: out, const: true }
