# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeFinalizeRoutingV2
releases: [8.1.RC1, 8.5.0.alpha001]
params:
  expandedX: tensor
  expandedRowIdx: tensor
  x1Optional: { type: tensor, optional: true }
  x2Optional: { type: tensor, optional: true }
  biasOptional: { type: tensor, optional: true }
  scalesOptional: { type: tensor, optional: true }
  expertIdxOptional: { type: tensor, optional: true }
  dropPadMode: int64
  out: { type: tensor, direction: out, const: true }
