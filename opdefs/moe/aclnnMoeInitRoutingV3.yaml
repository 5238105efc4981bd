# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeInitRoutingV3
summary: Groups copies of the tokens by expert, for a range of the experts, and optionally quantizes them.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: moeRoutingWithCapacity
let:
  activeRows: 'activeNum > 0 ? min(activeNum, choices) : choices'
  activeExperts: 'activeExpertRangeOptional === null ? expertNum : activeExpertRangeOptional[1] - activeExpertRangeOptional[0]'
params:
  x: { type: tensor, dtypes: [float8s, floats, int8, float4_e2m1] }
  expertIdx: tensor
  scaleOptional:
    type: tensor
    optional: true
    dtypes: [float32, float8_e8m0]
    note: Without quantization, a value for each token that travels with it. In mode dynamic, smoothing of [experts, columns].
  offsetOptional: { type: tensor, optional: true, dtypes: float32, note: The offset for mode static. }
  activeNum: { type: int64, default: -1, note: The number of rows to produce; -1 means all. }
  expertCapacity: { type: int64, default: -1 }
  expertNum: { type: int64, default: -1, note: The number of experts. It must be given. }
  dropPadMode: int64
  expertTokensNumType:
    type: int64
    values: { cumsum: 0, count: 1, keyValue: 2 }
    note: How to report the rows of each expert. keyValue gives pairs of expert and count.
  expertTokensNumFlag:
    type: bool
    note: Whether to report them. Early releases need true, and lack modes cumsum, static and dropPad.
  quantMode:
    type: int64
    default: none
    values: { none: -1, static: 0, dynamic: 1 }
    note: Whether and how the rows become int8.
  activeExpertRangeOptional:
    type: ints
    optional: true
    note: The first expert to serve, and the one after the last.
  rowIdxType:
    type: int64
    default: gather
    values: { gather: 0, scatter: 1 }
    note: Whether expandedRowIdxOut maps choices to rows, or rows to choices.
  expandedXOut:
    type: tensor
    direction: out
    const: true
    dtypes: [float8s, floats, int8, int4, float4_e2m1]
    defaultDtype: 'quantMode === -1 ? x.dtype : int8'
  expandedRowIdxOut: { type: tensor, direction: out, const: true }
  expertTokensCountOrCumsumOut:
    type: tensor
    direction: out
    const: true
    dtypes: int64
    defaultShape: 'expertTokensNumType === 2 ? [expertNum, 2] : [activeExperts]'
    contiguous: true
  expandedScaleOut:
    type: tensor
    direction: out
    const: true
    dtypes: [float32, float8_e8m0]
    defaultShape: '[prod(rows)]'
    defaultDtype: float32
    contiguous: true
    note: The scale of each row of expandedXOut.
rules:
  - { use: 'atLeast(activeNum, -1)', status: 561002 }
  - { use: positive(expertNum), status: 561002 }
  - require: >-
      activeExpertRangeOptional.length === 2 && activeExperts > 0
      && activeExpertRangeOptional[0] >= 0 && activeExpertRangeOptional[1] <= expertNum
    id: range
    status: 561002
    message: activeExpertRangeOptional is {activeExpertRangeOptional}, but must be a start and a later end within 0 to {expertNum}
  - { use: 'between(expertTokensNumType, 0, 2)', status: 561002 }
  - { use: 'between(quantMode, -1, 1)', status: 561002 }
  - { use: 'between(rowIdxType, 0, 1)', status: 561002 }
example: { expertNum: 4, expertTokensNumType: 1, expertTokensNumFlag: true, activeExpertRangeOptional: [0, 4] }
changes:
  8.5.0.alpha001, 8.5.0:
    params:
      x: { dtypes: { a2-a3: [-float8s, -float4_e2m1] } }
      scaleOptional: { dtypes: { a2-a3: [-float8_e8m0] } }
      expandedXOut: { dtypes: { a2-a3: [-float8s, -int4, -float4_e2m1] } }
      expandedScaleOut: { dtypes: { a2-a3: [-float8_e8m0] } }
  9.0.0:
    params:
      x: { dtypes: { a2-a3: [-float8s, -float4_e2m1] } }
      scaleOptional: { dtypes: { a2-a3: [-float8_e8m0] } }
      expandedXOut: { dtypes: { a2-a3: [-int4, -hifloat8, -float4_e2m1] } }
