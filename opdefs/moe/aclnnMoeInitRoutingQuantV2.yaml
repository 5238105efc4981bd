# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeInitRoutingQuantV2
summary: Groups copies of the tokens by expert, optionally with a fixed capacity, and quantizes them to int8 or int4.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
extends: moeRoutingWithCounts
params:
  x: tensor
  expertIdx: tensor
  scaleOptional:
    type: tensor
    optional: true
    dtypes: float32
    sizes: { quantMode === 0: [1], else: [expertNum | 1, H] }
    note: The scale in mode static, and optional smoothing in mode dynamic.
  offsetOptional: { type: tensor, optional: true, dtypes: float32, sizes: { quantMode === 0: [1] }, note: For mode static. }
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
  expandedXOut: { type: tensor, direction: out, const: true, dtypes: [int8, int4], defaultDtype: int8 }
  expandedRowIdxOut: { type: tensor, direction: out, const: true }
  expertTokensCountOrCumsumOutOptional: { type: tensor, direction: out, const: true, optional: true }
  expertTokensBeforeCapacityOutOptional: { type: tensor, direction: out, const: true, optional: true }
  dynamicQuantScaleOutOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    when: quantMode === 1
    dtypes: float32
    sizes: { quantMode === 1: [rows] }
    defaultSizes: [rows]
    contiguous: true
rules:
  - { use: 'atLeast(activeNum, 0)', status: 561002 }
  - { use: 'between(quantMode, 0, 1)', status: 561002 }
  - { use: "moeNeeds(scaleOptional, 'in mode static')", when: quantMode === 0, status: 561002 }
  - { use: "moeNeeds(offsetOptional, 'in mode static')", when: quantMode === 0, status: 561002 }
  - { use: "moeNeeds(dynamicQuantScaleOutOptional, 'in mode dynamic')", when: quantMode === 1, status: 561002 }
  - { use: sizes, status: 561002 }
  - when: expandedXOut.dtype === int4
    require: quantMode === 1 && dropPadMode === 0 && H % 2 === 0 && (scaleOptional === null || scaleOptional.shape[0] === 1)
    id: int4
    status: 561002
    message: an int4 result needs modes dynamic and dropless, an even number of columns (x has {H}) and at most one row of smoothing
example: { scaleOptional: 'float32[1]', offsetOptional: 'float32[1]' }
