# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeDispatchV2
summary: Sends each token to the ranks of its chosen experts, by a chosen algorithm.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [dispatch, laterExchange, dispatched]
rename:
  scales: scalesOptional
  xActiveMask: xActiveMaskOptional
  expertScales: expertScalesOptional
  expandX: expandXOut
  dynamicScales: dynamicScalesOut
  expandIdx: assistInfoForCombineOut
  expertTokenNums: expertTokenNumsOut
  epRecvCounts: epRecvCountsOut
  tpRecvCounts: tpRecvCountsOut
  expandScales: expandScalesOut
params:
  x: { type: tensor, dtypes: [fusedHalves, float8s, float4s] }
  expertIds: tensor
  scalesOptional: { type: tensor, dtypes: [float32, float8_e8m0] }
  xActiveMaskOptional: tensor
  expertScalesOptional: tensor
  groupEp: string
  epWorldSize: int64
  epRankId: int64
  moeExpertNum: int64
  groupTp: string
  tpWorldSize: int64
  tpRankId: int64
  expertShardType: int64
  sharedExpertNum: int64
  sharedExpertRankNum: int64
  quantMode: { type: int64, values: dispatchQuantMode }
  globalBs: int64
  expertTokenNumsType: int64
  commAlg: { type: string, default: '', note: 'The algorithm, such as fullmesh or hierarchy. Empty leaves it to the library.' }
  expandXOut: { type: tensor, direction: out }
  dynamicScalesOut: { type: tensor, direction: out, dtypes: [float32, float8_e8m0], defaultDtype: float32, defaultShape: 'quantMode === 0 && scalesOptional !== null ? [shards * room, scalesOptional.shape[-1]] : dispatchedScales(quantMode, shards * room, hidden)' }
  assistInfoForCombineOut: { type: tensor, direction: out, defaultShape: '[max(expertIds.numel, room * 128)]' }
  expertTokenNumsOut: { type: tensor, direction: out }
  epRecvCountsOut: { type: tensor, direction: out }
  tpRecvCountsOut: { type: tensor, direction: out }
  expandScalesOut: { type: tensor, direction: out }
let:
  quantModes: "on('ascend-950') ? [0, 1, 2, 3, 4] : [0, 2]"
  expandedDtypes: >-
    !on('ascend-950') ? (quantMode === 0 ? [x.dtype] : [int8]) : quantMode === 0 ? [x.dtype, hifloat8] : quantMode === 1 ? [int8, hifloat8]
    : quantMode === 2 ? [int8, float8_e4m3fn, float8_e5m2] : quantMode === 3 ? [float8_e4m3fn, float8_e5m2]
    : [float8_e4m3fn, float8_e5m2, float4_e2m1, float4_e1m2]
  # Tokens that are quantized already bring their scales along.
  carriesScales: quantMode === 0 && bits(x.dtype) < 16
  scalesDtype: 'quantMode === 4 ? float8_e8m0 : quantMode === 0 && scalesOptional !== null ? scalesOptional.dtype : float32'
rules:
  - { id: commAlgA3, use: "oneOf(commAlg, ['', 'fullmesh_v1', 'fullmesh_v2', 'hierarchy'])", products: atlas-a3, status: 561002 }
  - id: fullmeshV2
    require: "tpWorldSize < 2 && topK <= 12 && (batch <= 256 || on('ascend-950'))"
    when: commAlg === 'fullmesh_v2'
    products: a3-950
    status: 561002
    message: >-
      tpWorldSize is {tpWorldSize} and expertIds has shape {expertIds.shape}, but fullmesh_v2 takes no tensor parallelism,
      at most 12 experts for a token, and on Atlas A3 at most 256 tokens
  - { id: twoLevelScales, use: "passedWhen(expertScalesOptional, 'for hierarchy')", when: twoLevel, products: a2-a3, status: 561002 }
  - { use: 'sameShape(expertScalesOptional, expertIds)', when: twoLevel, products: atlas-a3, status: 561002 }
  - { use: 'fusedDtypes(x, [float16, bfloat16])', when: "quantMode !== 0 || !on('ascend-950')", status: 561002 }
  - { id: givenScales, use: "passedWhen(scalesOptional, 'for static or already quantized tokens')", when: quantMode === 1 || carriesScales, products: ascend-950, status: 561002 }
  - id: scalesDtype
    use: 'fusedDtypes(scalesOptional, !carriesScales || x.dtype === hifloat8 ? [float32] : bits(x.dtype) === 4 ? [float8_e8m0] : [float32, float8_e8m0])'
    products: a3-950
    status: 561002
  - id: staticScales
    use: 'fusedShapes(scalesOptional, expandXOut.dtype === int8 ? [[1], [hidden]] : [[1]])'
    when: quantMode === 1 && (scalesOptional.rank === 1 || expandXOut.dtype === hifloat8)
    products: ascend-950
    status: 561002
  - id: carriedScales
    require: scalesOptional.rank === 2 && scalesOptional.shape[0] === batch && (ccu || scalesOptional.shape[1] <= hidden)
    when: carriesScales
    products: ascend-950
    status: 561002
    message: scalesOptional has shape {scalesOptional.shape}, but needs {batch} rows of at most {hidden} scales
  - { use: 'multipleOf(hidden, 2)', when: bits(expandXOut.dtype) === 4, products: ascend-950, status: 561002 }
  - { use: 'fusedDtypes(dynamicScalesOut, [scalesDtype])', when: quantMode > 0 || carriesScales, products: a3-950, status: 561002 }
  - { id: assistInfo, use: 'roomForRows(assistInfoForCombineOut, ccu ? batch * topK : room * 128)', products: a3-950, status: 561002 }
example:
  expertIds: int32[2, 1]
  groupEp: ep
  epWorldSize: 16
  epRankId: 0
  moeExpertNum: 16
  x: float16[2, 1024]
breaks:
  expandedRows: { tpWorldSize: 1, expandXOut: 'float16[2, 1024]', $product: atlas-a3 }
  scalesRows: { tpWorldSize: 1, quantMode: 2, dynamicScalesOut: 'float32[2]', $product: atlas-a3 }
