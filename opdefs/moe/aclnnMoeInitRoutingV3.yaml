# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeInitRoutingV3
summary: Groups copies of the tokens by expert, for a range of the experts, and optionally quantizes them.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: moeRoutingWithCapacity
let:
  activeRows: 'activeNum > 0 ? min(activeNum, choices) : choices'
  range: 'activeExpertRangeOptional === null || activeExpertRangeOptional.length === 0 ? [0, expertNum] : activeExpertRangeOptional'
  activeExperts: range[1] - range[0]
  mostExperts: 'expertTokensNumType === 2 ? 5120 : 10240'
  # Rows that are already quantized in blocks bring their scales along.
  passesBlocks: quantMode === -1 && [float8_e5m2, float8_e4m3fn, float4_e2m1].includes(x.dtype)
  scaled: scaleOptional !== null
  quantized: >-
    [2, 11].includes(quantMode) ? float8_e5m2 : [3, 12].includes(quantMode) ? float8_e4m3fn
    : [6, 7, 8].includes(quantMode) ? hifloat8 : quantMode === 9 ? float4_e2m1 : quantMode === 13 ? int4 : int8
  scalesShape: >-
    quantMode === 2 || quantMode === 3 ? [rows, alignUp(ceilDiv(H, 32), 2)]
    : quantMode === 9 || (passesBlocks && scaled) ? [rows, ceilDiv(H, 64), 2]
    : quantMode === 11 || quantMode === 12 ? [rows, ceilDiv(H, 256), 2] : [rows]
  writesScales: "quantMode === -1 || on('a2-a3') ? scaled && quantMode !== 0 : ![0, 6, 7].includes(quantMode)"
params:
  x: { type: tensor, dtypes: { all: [floats, int8], ascend-950: [+float8s, +float4_e2m1] } }
  expertIdx: tensor
  scaleOptional:
    type: tensor
    optional: true
    dtypes: { all: float32, ascend-950: [+float8_e8m0] }
    sizes:
      passesBlocks: [Tokens, 'ceilDiv(H, 64)', 2]
      quantMode === -1: [Tokens]
      quantMode === 0: [1]
      quantMode === 1 && on('a2-a3'): [activeExperts | 1, H]
      quantMode === 1: [activeExperts, H]
      quantMode === 13: [1, H]
    note: Without quantization, each token's scales, which travel with it. The scale in mode static, and smoothing in the dynamic modes.
  offsetOptional: { type: tensor, optional: true, dtypes: float32, sizes: { quantMode === 0: [1] }, note: The offset for mode static. }
  activeNum: { type: int64, default: -1, note: The number of rows to produce; -1 means all. }
  expertCapacity: { type: int64, default: -1 }
  expertNum: { type: int64, default: -1, note: The number of experts. It must be given. }
  dropPadMode: int64
  expertTokensNumType:
    type: int64
    values: { cumsum: 0, count: 1, keyValue: 2 }
    note: How to report the rows of each expert. keyValue gives pairs of expert and count.
  expertTokensNumFlag: { type: bool, note: Whether to report them. }
  quantMode:
    type: int64
    default: none
    values:
      none: -1
      static: 0
      dynamic: 1
      mxE5m2: 2
      mxE4m3fn: 3
      hifloat8Cast: 6
      hifloat8PerTensor: 7
      hifloat8PerToken: 8
      mxE2m1: 9
      perBlockE5m2: 11
      perBlockE4m3fn: 12
      dynamicInt4: 13
    note: Whether and how the rows are quantized. static and dynamic give int8; the later modes need Ascend 950, and expandedXOut in out.
  activeExpertRangeOptional: { type: ints, optional: true, note: 'The first expert to serve, and the one after the last.' }
  rowIdxType:
    type: int64
    default: gather
    values: { gather: 0, scatter: 1 }
    note: Whether expandedRowIdxOut maps choices to rows, or rows to choices.
  expandedXOut:
    type: tensor
    direction: out
    const: true
    dtypes: { all: [floats, int8], ascend-950: [+float8s, +int4, +float4_e2m1] }
    # Inferring the dtypes of the later modes would widen the result's type for the callers of every mode.
    defaultDtype: 'quantMode === -1 ? x.dtype : int8'
  expandedRowIdxOut: { type: tensor, direction: out, const: true }
  expertTokensCountOrCumsumOut:
    type: tensor
    direction: out
    const: true
    dtypes: int64
    sizes: { expertTokensNumFlag: { expertTokensNumType === 2: [expertNum, 2], else: [activeExperts] } }
    defaultShape: 'expertTokensNumType === 2 ? [expertNum, 2] : [activeExperts]'
    contiguous: true
  expandedScaleOut:
    type: tensor
    direction: out
    const: true
    dtypes: { all: float32, ascend-950: [+float8_e8m0] }
    defaultShape: scalesShape
    defaultDtype: '[float8_e5m2, float8_e4m3fn, float4_e2m1].includes(x.dtype) && scaled ? float8_e8m0 : float32'
    contiguous: true
    note: The scales of each row of expandedXOut.
rules:
  - { use: positive(expertNum), status: 561002 }
  - require: range.length === 2 && range[0] >= 0 && activeExperts > 0 && range[1] <= expertNum
    id: range
    param: activeExpertRangeOptional
    status: 561002
    message: activeExpertRangeOptional is {range}, but must be a start and a later end within 0 to {expertNum}
  - { use: 'between(expertTokensNumType, 0, 2)', status: 561002 }
  - use: "moeAtMost(on('ascend-950') ? expertNum : range[1], mostExperts, 'experts')"
    status: 561002
    breaks: { expertNum: 10241, activeExpertRangeOptional: [0, 10241] }
  - { use: 'between(rowIdxType, 0, 1)', status: 561002 }
  - when: dropPadMode === 1
    require: rowIdxType === 0 && range === [0, expertNum]
    id: dropPad
    status: 561002
    message: mode dropPad needs rowIdxType gather and all {expertNum} experts, but has {rowIdxType} and the range {range}
    breaks: { dropPadMode: 1, expertCapacity: 1, rowIdxType: 1 }
  - { use: "moeNeeds(scaleOptional, 'in mode static')", when: quantMode === 0, status: 561002 }
  - { use: "moeNeeds(offsetOptional, 'in mode static')", when: quantMode === 0, status: 561002 }

  - { use: 'between(quantMode, -1, 1)', products: a2-a3, status: 561002 }
  - { use: 'atLeast(activeNum, -1)', when: dropPadMode === 0, products: a2-a3, status: 561002 }
  - use: equal(expertTokensNumType, 1)
    when: dropPadMode === 1 && expertTokensNumFlag
    products: a2-a3
    status: 561002
    breaks: { dropPadMode: 1, expertCapacity: 1, expertTokensNumType: 0 }
  - { use: 'equal(quantMode, -1)', id: int8Stays, when: x.dtype === int8, products: a2-a3, status: 561002 }
  - require: expertTokensNumFlag && expertTokensNumType !== 0 && dropPadMode === 0 && quantMode !== 0
    id: earlyModes
    before: 9.0.0
    status: 561002
    message: before 9.0.0, expertTokensNumFlag must be true, and modes cumsum, dropPad and static do not exist

  - { use: 'oneOf(quantMode, [-1, 0, 1, 2, 3, 6, 7, 8, 9, 11, 12, 13])', products: ascend-950, status: 561002 }
  - require: expertTokensNumType !== 0 && dropPadMode === 0 && quantMode !== 0 && quantMode < 9
    id: earlyModesOn950
    products: ascend-950
    before: 9.1.0
    status: 561002
    message: before 9.1.0, Ascend 950 lacks modes cumsum, dropPad and static, and each quantMode above 8
  - { use: 'equal(expertTokensNumFlag, true)', products: ascend-950, status: 561002 }
  - use: equal(quantMode, -1)
    when: dropPadMode === 1
    products: ascend-950
    status: 561002
    breaks: { dropPadMode: 1, expertCapacity: 1, quantMode: 1 }
  - { use: 'length(activeExpertRangeOptional, [2])', products: ascend-950, status: 561002 }
  - { use: 'oneOf(activeNum, [-1, choices])', when: '!x.empty && choices > 0', products: ascend-950, status: 561002 }
  - when: quantMode !== -1
    require: >-
      (quantMode === 0 ? floats : quantMode === 1 ? [...floats, int8] : quantMode === 13 ? [float32, bfloat16] : [float16, bfloat16])
      .includes(x.dtype)
    id: quantizable
    param: x
    products: ascend-950
    status: 561002
    message: x is {x.dtype}, which quantMode {quantMode} does not take
  - { use: 'equal(scaleOptional.dtype, passesBlocks ? float8_e8m0 : float32)', products: ascend-950, status: 561002 }
  - { use: 'multipleOf(H, 2)', when: quantMode === 13, products: ascend-950, status: 561002, breaks: { quantMode: 13, x: 'float32[2, 3]' } }

  - require: 'expandedXOut.dtype === (quantMode === -1 ? x.dtype : quantized)'
    id: rowsDtype
    param: expandedXOut
    message: 'expandedXOut is {expandedXOut.dtype}, but quantMode {quantMode} gives {quantMode === -1 ? x.dtype : quantized}; pass such a tensor in out'
  - when: '[2, 3, 9].includes(quantMode)'
    require: expandedScaleOut.dtype === float8_e8m0
    id: blockScalesDtype
    param: expandedScaleOut
    products: ascend-950
    status: 561002
    message: expandedScaleOut is {expandedScaleOut.dtype}, but quantMode {quantMode} gives float8_e8m0 of shape {scalesShape}; pass such a tensor in out
    breaks: { quantMode: 2, x: 'float16[2, 4]', expandedXOut: 'float8_e5m2[4, 4]' }
  - { use: sizes, status: 561002 }
  - when: writesScales
    require: expandedScaleOut.shape === scalesShape
    id: scalesShape
    status: 561002
    message: expandedScaleOut has shape {expandedScaleOut.shape}, but must have {scalesShape}
    breaks: { scaleOptional: 'float32[2]', expandedScaleOut: 'float32[5]' }
example: { expertNum: 4, expertTokensNumType: 1, expertTokensNumFlag: true, activeExpertRangeOptional: [0, 4] }
