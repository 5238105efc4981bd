# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeInitRoutingQuantV2
summary: Groups copies of the tokens by expert, optionally with a fixed capacity, and quantizes them to int8.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
extends: moeRoutingWithCounts
params:
  x: tensor
  expertIdx: tensor
  scaleOptional:
    type: tensor
    optional: true
    dtypes: float32
    note: One value in mode static. In mode dynamic, optional smoothing of [experts or 1, columns].
  offsetOptional: { type: tensor, optional: true, dtypes: float32, note: 'One value, for mode static.' }
  activeNum: int64
  expertCapacity: int64
  expertNum: int64
  dropPadMode: int64
  expertTokensCountOrCumsumFlag: int64
  expertTokensBeforeCapacityFlag: bool
  quantMode:
    type: int64
    default: static
    values: { static: 0, dynamic: 1 }
    note: Whether the scale is given, or found for each row.
  expandedXOut: { type: tensor, direction: out, const: true, dtypes: int8 }
  expandedRowIdxOut: { type: tensor, direction: out, const: true }
  expertTokensCountOrCumsumOutOptional: { type: tensor, direction: out, optional: true, const: true }
  expertTokensBeforeCapacityOutOptional: { type: tensor, direction: out, optional: true, const: true }
  dynamicQuantScaleOutOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    when: quantMode === 1
    dtypes: float32
    defaultShape: '[prod(rows)]'
    contiguous: true
rules:
  - { use: 'between(quantMode, 0, 1)', status: 561002 }
  - when: quantMode === 0
    require: scaleOptional !== null && offsetOptional !== null && scaleOptional.shape === [1] && offsetOptional.shape === [1]
    param: scaleOptional
    status: 561002
    message: mode static needs a scale and an offset, each of shape [1]
example: { scaleOptional: 'float32[1]', offsetOptional: 'float32[1]' }
unread:
  - '9.1.0 aclnnMoeInitRoutingQuantV2.md:354,359,367,370,373,376: error conditions that are not rules yet'
