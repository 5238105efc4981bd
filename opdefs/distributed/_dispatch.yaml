# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: dispatch
extends: expertParallel
let:
  hidden: x.shape[1]
  relayed: "(on('atlas-a2') || twoLevel) && expertScales !== null ? relayCounts : 0"
  expandedDtypes: 'quantMode === 0 ? [x.dtype] : [int8]'
  quantModes: '[0, 2]'
params:
  x: { type: tensor, rank: 2, dtypes: fusedHalves, note: 'This rank''s tokens, [tokens, hidden].' }
  scales: { type: tensor, optional: true, dtypes: float32, note: Each expert's smoothing factors for quantization. }
  xActiveMask: { type: tensor, optional: true, dtypes: bool, note: Which tokens take part. }
  expertScales: { type: tensor, optional: true, dtypes: float32, note: 'The routing weights, [tokens, k].' }
  quantMode: { type: int64, default: 0, values: { none: 0, static: 1, dynamic: 2 }, note: How tokens are quantized for sending. }
  expertTokenNumsType: { type: int64, default: 1, values: { cumulative: 0, counts: 1 }, note: The form of the experts' token numbers. }
  expandX:
    type: tensor
    direction: out
    defaultShape: '[shards * room, x.shape[1]]'
    defaultDtype: 'quantMode === 0 ? x.dtype : int8'
    contiguous: true
    note: The tokens received, sorted by expert.
  dynamicScales: { type: tensor, direction: out, dtypes: float32, defaultShape: '[shards * room]', contiguous: true, note: Their scales under dynamic quantization. }
  expandIdx: { type: tensor, direction: out, dtypes: int32, defaultShape: '[expertIds.numel]', contiguous: true, note: To be passed to the combine op. }
  expertTokenNums: { type: tensor, direction: out, dtypes: int64, defaultShape: '[experts]', contiguous: true, note: The tokens that each expert received. }
  epRecvCounts:
    type: tensor
    direction: out
    dtypes: int32
    defaultShape: '[epWorldSize * shards * experts + relayed]'
    contiguous: true
    note: To be passed to the combine op.
  tpRecvCounts: { type: tensor, direction: out, dtypes: int32, defaultShape: '[tpWorldSize]', contiguous: true, note: To be passed to the combine op. }
  expandScales: { type: tensor, direction: out, dtypes: float32, defaultShape: '[room]', contiguous: true, note: To be passed to the combine op. }
rules:
  - { use: communicatorFits(groupEp), first: true, status: 161001 }
  - { use: 'oneOf(quantMode, quantModes)', status: 561002 }
  - { use: 'oneOf(expertTokenNumsType, [0, 1])', status: 561002 }
  - { use: fusedAbsent(scales), when: quantMode === 4 || (quantMode === 0 && bits(x.dtype) === 16), status: 561002 }
  - require: x.shape[0] === expertIds.shape[0]
    products: a3-950
    status: 561002
    message: x has {x.shape[0]} tokens, but expertIds has {expertIds.shape[0]}
  - id: smoothing
    use: 'fusedShape(scales, [moeExpertNum + (sharedRanks > 0 ? sharedExpertNum : 0), hidden])'
    when: quantMode > 1 || (quantMode === 1 && scales.rank !== 1)
    products: a3-950
    status: 561002
