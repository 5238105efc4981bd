# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupedActivated
extends: groupedByTensor
rename: { y: out }
let:
  rowScaled: listGiven(perTokenScaleOptional)
  scaleType: 'listGiven(scaleOptional) ? scaleOptional[0].dtype : left'
  blockScaled: scaleType === float8_e8m0 || float8ByFloat4
  # These weights are narrower than x and exist only in tiles.
  needsTiles: (float4Weight && !smallFloats) || int8ByInt4
  # Groups along k each start a block of their own.
  blocks(size): 'groupType === 2 ? floor(depth / size) + groupCount : ceilDiv(depth, size)'
  perGroup(shape): 'groupType === 2 ? shape : [groupCount, ...shape]'
  tileScaled: smallFloats && !blockScaled && rowScaled && perTokenScaleOptional[0].shape === [rows, blocks(128)]
  scaleShapes: >-
    blockScaled ? [perGroup([blocks(64), columns, 2])] : int8ByInt4 || actType !== 0 ? [[groupCount, columns]]
    : [[groupCount], [groupCount, 1], [groupCount, columns], ...(tileScaled ? [perGroup([blocks(128), ceilDiv(columns, 128)])] : [])]
  rowScaleShapes: >-
    blockScaled ? [[rows, blocks(64), 2]] : asymmetric ? [[rows, 1]] : !smallFloats ? [[rows]]
    : [[groupCount], [groupCount, 1], groupType === 2 ? [groupCount, rows] : [rows],
    ...(listGiven(scaleOptional) && scaleOptional[0].shape.slice(-2) === [blocks(128), ceilDiv(columns, 128)] ? [[rows, blocks(128)]] : [])]
  runScaleShapes: >-
    float8ByFloat4 ? [[groupCount, depth / 64, columns, 2]]
    : (int8ByInt4 ? [128, 192, 256, 512] : [32]).filter((run) => depth % run === 0).map((run) => [groupCount, depth / run, columns])
  tuned: 'tuningConfigOptional === null ? [] : tuningConfigOptional'
params:
  x: { type: tensors, dtypes: { all: [floats, int8, int4, int32], ascend-950: [+float8s, +float4s] } }
  weight: { type: tensors, dtypes: { all: [floats, int8, int4, int32], ascend-950: [+float8s, +float4s] } }
  perTokenScaleOptional: { type: tensors, optional: true, note: Scales the rows of a quantized product. }
  groupListOptional: { type: tensor, note: 'The groups, in the form that groupListType names.' }
  activationInputOptional: { type: tensors, optional: true, note: Reserved. }
  activationQuantScaleOptional: { type: tensors, optional: true, note: Reserved. }
  activationQuantOffsetOptional: { type: tensors, optional: true, note: Reserved. }
  groupListType:
    type: int64
    default: 0
    values: { cumulative: 0, counts: 1, sparse: 2 }
    note: Whether the list has the ends of the groups, their sizes, or pairs of a group and its size.
  actType: { type: int64, default: 0, values: { none: 0, relu: 1, geluTanh: 2, fastGelu: 4, silu: 5 }, note: The activation for an integer product. }
  activationFeatureOutOptional: { type: tensors, direction: out, optional: true, note: Reserved. }
  dynQuantScaleOutOptional: { type: tensors, direction: out, optional: true, note: Reserved. }
rules:
  - { id: groupListType, use: "oneOf(groupListType, groupType === 0 && on('from-a2') ? [0, 1, 2] : [0, 1])", first: true }
  - require: 'groupListOptional.shape.slice(1) === (groupListType === 2 ? [2] : [])'
    id: groupListShape
    first: true
    message: groupListOptional has shape {groupListOptional.shape}, but must be [groups, 2] if it is sparse and [groups] otherwise
  - { use: listAbsent(activationInputOptional), first: true }
  - { use: listAbsent(activationQuantScaleOptional), first: true }
  - { use: listAbsent(activationQuantOffsetOptional), first: true }
  - { use: listAbsent(activationFeatureOutOptional), first: true }
  - { use: listAbsent(dynQuantScaleOutOptional), first: true }
  - id: actType
    use: 'oneOf(actType, (on950 ? int8s && isFloat(result) && !packedScales.includes(scaleType) : isInteger(left)) ? [0, 1, 2, 4, 5] : [0])'
  - id: rowScaleTypes
    use: 'listDtypes(perTokenScaleOptional, floating || weightOnly ? [] : blockScaled ? [float8_e8m0] : [float32])'
    when: '!scalesUnchecked'
  - { id: needsRowScale, use: listNeeded(perTokenScaleOptional), when: blockScaled || asymmetric || (int8ByInt4 && on950) }
  - id: rowScaleShapes
    use: listShapes(perTokenScaleOptional, rowScaleShapes)
    when: '!scalesUnchecked && result !== int32'

  - id: int4Runs
    when: int4s && listGiven(scaleOptional)
    products: a2-a3
    require: 'scaleOptional[0].shape[-1] % 8 === 0 && (scaleOptional[0].rank === 2 || (scaleOptional[0].rank === 3 && depth % (2 * scaleOptional[0].shape[1]) === 0))'
    param: scaleOptional
    message: scaleOptional is {scaleOptional}, but must be [groups, n] or [groups, runs, n], with n a multiple of 8 and runs of an even share of k = {depth}
  - { id: asymmetricBias, use: listNeeded(biasOptional), when: asymmetric, products: a2-a3 }
  - { id: asymmetricScale, use: 'listShapes(scaleOptional, [offsetOptional[0].shape])', when: asymmetric, products: a2-a3 }

  - { id: scaleShapes, use: 'listShapes(scaleOptional, scaleShapes)', when: result !== int32, products: ascend-950 }
  - { id: runScaleShapes, use: 'listShapes(antiquantScaleOptional, runScaleShapes)', when: needsTiles, products: ascend-950 }
  - id: weightFormat
    products: ascend-950
    require: 'needsTiles || left === float4_e1m2 || right === float4_e1m2 ? tiled : !tiled || floating || int8s || bits(left) === 4 || (left === float8_e4m3fn && left === right)'
    param: weight
    message: weight has format {weight[0].format}, which this product does not take for {left} by {right}
  - id: weightOrder
    products: ascend-950
    when: needsTiles || (weightOnly && isFloat(right))
    require: transposed === (float8ByFloat4 || float8s.includes(right)) || depth === 1 || columns === 1
    param: weight
    message: weight has strides {weight[0].strides}, but must be a transposed view if it is 8-bit floats or x is, and must not be otherwise
  - id: scaleOrder
    products: ascend-950
    when: smallFloats && scaleType === float8_e8m0 && blocks(64) > 1 && columns > 1 && !weight[0].empty
    require: swappedPairs(scaleOptional[0]) === transposed
    param: scaleOptional
    message: scaleOptional has strides {scaleOptional[0].strides}, but must be a transposed view exactly where weight is
  - { id: float4Depth, use: float4Depth(depth), when: float4s.includes(left), products: ascend-950 }
  - { id: float4Columns, use: 'multipleOf(columns, 2)', when: float4s.includes(left) && !transposed, products: ascend-950 }

  - accept: x.every((t) => t.empty) || weight.every((t) => t.empty)
  - { id: sparseOn950, use: 'oneOf(groupListType, [0, 1])', when: '!int8s && !smallFloats', products: ascend-950, status: 561002 }
  - id: int8ByInt4Depth
    when: int8ByInt4 && listGiven(scaleOptional) && tuned[1] !== 1
    products: a2-a3
    require: 'depth % 64 === 0 && depth <= 18432 && depth % scaleOptional[0].shape[weight.length === 1 ? 1 : 0] === 0'
    status: 561002
    message: k is {depth} and scaleOptional is {scaleOptional}, but int8 by int4 needs a multiple of 64 up to 18432, which the runs of scales divide
breaks:
  needsScale: { x: ['int4[4, 64]'], weight: ['int4[2, 64, 64]'], out: ['float16[4, 64]'] }
  int4Runs: { x: ['int4[4, 64]'], weight: ['int4[2, 64, 64]'], scaleOptional: ['uint64[2, 3, 64]'] }
  needsRowScale: { x: ['int8[4, 64]'], weight: ['int32[2, 64, 8]'], scaleOptional: ['uint64[2, 1, 64]'], offsetOptional: ['float32[2, 1, 64]'] }
  rowScaleShapes: { x: ['int8[4, 64]'], weight: ['int8[2, 64, 64]'], scaleOptional: ['float32[2, 64]'], perTokenScaleOptional: ['float32[5]'] }
  asymmetricBias:
    x: ['int8[4, 64]']
    weight: ['int4[2, 64, 64]']
    scaleOptional: ['uint64[2, 1, 64]']
    offsetOptional: ['float32[2, 1, 64]']
    perTokenScaleOptional: ['float32[4, 1]']
  asymmetricScale:
    x: ['int8[4, 64]']
    weight: ['int4[2, 64, 64]']
    biasOptional: ['float32[2, 64]']
    scaleOptional: ['uint64[2, 64]']
    offsetOptional: ['float32[2, 1, 64]']
    perTokenScaleOptional: ['float32[4, 1]']
  scaleShapes: { $product: ascend-950, x: ['int8[4, 64]'], weight: ['int8[2, 64, 64]'], scaleOptional: ['float32[2, 3]'] }
  runScaleShapes: { $product: ascend-950, weight: ['float4_e2m1[2, 64, 64] FRACTAL_NZ'], antiquantScaleOptional: ['float8_e8m0[2, 1, 64]'] }
  weightOrder:
    $product: ascend-950
    x: ['float8_e4m3fn[4, 64]']
    weight: ['float4_e2m1[2, 64, 64] FRACTAL_NZ']
    antiquantScaleOptional: ['float8_e8m0[2, 1, 64, 2]']
    perTokenScaleOptional: ['float8_e8m0[4, 1, 2]']
  scaleOrder:
    $product: ascend-950
    x: ['float8_e4m3fn[4, 128]']
    weight: ['float8_e4m3fn[2, 128, 64] transposed']
    scaleOptional: ['float8_e8m0[2, 2, 64, 2]']
    perTokenScaleOptional: ['float8_e8m0[4, 2, 2]']
  float4Depth:
    $product: ascend-950
    x: ['float4_e2m1[4, 2]']
    weight: ['float4_e2m1[2, 2, 64]']
    scaleOptional: ['float8_e8m0[2, 1, 64, 2]']
    perTokenScaleOptional: ['float8_e8m0[4, 1, 2]']
  float4Columns:
    $product: ascend-950
    x: ['float4_e2m1[4, 64]']
    weight: ['float4_e2m1[2, 64, 3]']
    scaleOptional: ['float8_e8m0[2, 1, 3, 2]']
    perTokenScaleOptional: ['float8_e8m0[4, 1, 2]']
