# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeInitRoutingV2
summary: Groups copies of the tokens by expert, optionally with a fixed capacity for each.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, from-a2]
extends: moeRoutingWithCounts
rename:
  activeNum: activeNumOptional
  expertCapacity: expertCapacityOptional
  expertNum: expertNumOptional
  dropPadMode: dropPadModeOptional
  expertTokensCountOrCumsumFlag: expertTokensCountOrCumsumFlagOptional
  expertTokensBeforeCapacityFlag: expertTokensBeforeCapacityFlagOptional
params:
  x: tensor
  expertIdx: tensor
  activeNumOptional: int64
  expertCapacityOptional: int64
  expertNumOptional: int64
  dropPadModeOptional: int64
  expertTokensCountOrCumsumFlagOptional: int64
  expertTokensBeforeCapacityFlagOptional: bool
  expandedXOut: { type: tensor, direction: out, const: true, dtype: x.dtype }
  expandedRowIdxOut: { type: tensor, direction: out, const: true }
  expertTokensCountOrCumsumOutOptional: { type: tensor, direction: out, optional: true, const: true }
  expertTokensBeforeCapacityOutOptional: { type: tensor, direction: out, optional: true, const: true }
unread:
  - '9.1.0 aclnnMoeInitRoutingV2.md:287,292,297,303,306: error conditions that are not rules yet'
