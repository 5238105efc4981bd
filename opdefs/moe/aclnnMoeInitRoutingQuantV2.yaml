# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeInitRoutingQuantV2
releases: [8.1.RC1]
params:
  x: tensor
  expertIdx: tensor
  scaleOptional: { type: tensor, optional: true }
  offsetOptional: { type: tensor, optional: true }
  activeNum: int64
  expertCapacity: int64
  expertNum: int64
  dropPadMode: int64
  expertTokensCountOrCumsumFlag: int64
  expertTokensBeforeCapacityFlag: bool
  quantMode: int64
  expandedXOut: { type: tensor, direction: out, const: true }
  expandedRowIdxOut: { type: tensor, direction: out, const: true }
  expertTokensCountOrCumsumOutOptional: { type: tensor, direction: out, optional: true, const: true }
  expertTokensBeforeCapacityOutOptional: { type: tensor, direction: out, optional: true, const: true }
  dynamicQuantScaleOutOptional: { type: tensor, direction: out, optional: true, const: true }
