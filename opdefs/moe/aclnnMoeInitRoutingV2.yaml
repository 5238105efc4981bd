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
  expertIdx:
    type: tensor
    dtypes: { ascend-950: [+int64] }
    sizes: { "on('ascend-950')": [[Tokens, K], [Tokens]], else: [Tokens, K] }
  activeNumOptional: int64
  expertCapacityOptional: int64
  expertNumOptional: int64
  dropPadModeOptional: int64
  expertTokensCountOrCumsumFlagOptional: int64
  expertTokensBeforeCapacityFlagOptional: bool
  expandedXOut: { type: tensor, direction: out, const: true, dtype: x.dtype }
  expandedRowIdxOut: { type: tensor, direction: out, const: true }
  expertTokensCountOrCumsumOutOptional: { type: tensor, direction: out, const: true, optional: true }
  expertTokensBeforeCapacityOutOptional: { type: tensor, direction: out, const: true, optional: true }
rules:
  - { use: 'atLeast(activeNumOptional, 0)', products: before-950, status: 561002 }
  - { use: sizes, status: 561002 }
  - { use: 'multipleOf(H, 32)', products: atlas-inference, status: 561002 }
