# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: weightQuant
let:
  # Atlas inference reads a tiled weight, and its scales, as [n, k].
  flipped: on('atlas-inference') && weight.format === FRACTAL_NZ
  k: x.shape[-1]
  n: 'flipped ? weight.shape[-2] : nibbleColumns(weight)'
  groups: 'antiquantGroupSize > 0 ? ceilDiv(k, antiquantGroupSize) : 1'
  tiled: isPrivateFormat(weight.format)
  perTensor: antiquantScale.numel === 1
  float4: '[float4_e2m1, float32].includes(weight.dtype)'
  microscaled: bits(antiquantScale.dtype) === 8
  packed: packedScales.includes(antiquantScale.dtype)
params:
  x: { type: tensor, rank: 2..6, dtypes: { all: float16, from-a2: [+bfloat16] }, note: 'The left matrix, [m, k].' }
  weight:
    type: tensor
    rank: 2..6
    dtypes: { all: int8, from-a2: [+int4, +int32], ascend-950: [+float8_e4m3fn, +hifloat8, +float4_e2m1, +float32] }
    note: 'The right matrix, [k, n]. A 32-bit element holds eight 4-bit values.'
  antiquantScale:
    type: tensor
    rank: 1..2
    formats: ND
    dtypes: { all: float16, from-a2: [+bfloat16], a2-a3: [+packedScales], ascend-950: [+float8_e8m0, +uint8] }
    note: 'Scales the weight: as a whole, by column, or by group and column.'
  antiquantOffsetOptional:
    type: tensor
    optional: true
    formats: ND
    shape: antiquantScale.shape
    dtype: 'packed ? int32 : antiquantScale.dtype'
    note: Added to the weight before it is scaled.
  quantScaleOptional: { type: tensor, optional: true, note: Packed scales that quantize the result to int8. Atlas A2 and A3 only. }
  quantOffsetOptional: { type: tensor, optional: true, note: The offsets that go with those scales. }
  biasOptional: { type: tensor, optional: true, rank: 1..6 }
  antiquantGroupSize: { type: int, default: 0, note: 'How many rows of the weight share a scale, or 0 for all.' }
  y:
    type: tensor
    direction: out
    shape: '[...broadcast(x.shape.slice(0, -2), weight.shape.slice(0, -2)), x.shape[-2], n]'
    dtype: 'quantScaleOptional === null ? x.dtype : int8'
rules:
  - require: quantScaleOptional === null && quantOffsetOptional === null
    products: [atlas-inference, ascend-950]
    first: true
    status: 161001
    message: this product cannot quantize the result, but quantScaleOptional is {quantScaleOptional} and quantOffsetOptional is {quantOffsetOptional}
  - id: groupedSize
    require: x.shape[-2] * k <= 512000000
    when: antiquantGroupSize > 0
    products: atlas-inference
    message: x has shape {x.shape}, but with groups a matrix may have at most 512000000 elements
    breaks: { x: 'float16[8000001, 64]', weight: 'int8[64, 2]', antiquantScale: 'float16[2, 2]', antiquantGroupSize: 32 }
  - require: x.contiguous || (swappedView(x) && !on('ascend-950'))
    message: x has strides {x.strides}, but must be contiguous or, before Ascend 950, a transposed view
  - use: fusedContiguousOrSwapped(weight)
  - { use: fusedContiguous(antiquantScale), when: flipped || !swappedView(weight) }
  - { use: fusedContiguous(antiquantOffsetOptional), when: flipped || !swappedView(weight) }
  - id: scaleOrder
    require: "antiquantScale.strides[0] === 1 && antiquantScale.strides[1] === antiquantScale.shape[0]"
    when: swappedView(weight) && antiquantScale.rank === 2 && !perTensor
    products: ascend-950
    message: antiquantScale has strides {antiquantScale.strides}, but must be a transposed view, as weight is
  - use: fusedContiguous(biasOptional)
  - use: fusedContiguous(y)
  - use: notFractalNz(x)
  - use: notFractalNz(biasOptional)
  - require: x.rank === 2 && weight.rank === 2
    products: from-a2
    message: x has shape {x.shape} and weight has {weight.shape}, but only Atlas inference takes batches
  - id: scaleType
    require: 'packed ? x.dtype === float16 && weight.dtype === int8 : antiquantScale.dtype === uint8 ? weight.dtype === float32 : microscaled || antiquantScale.dtype === x.dtype'
    param: antiquantScale
    message: antiquantScale cannot be {antiquantScale.dtype} when x is {x.dtype} and weight is {weight.dtype}
  - { use: fusedAbsent(antiquantOffsetOptional), when: '![int8, int4, int32].includes(weight.dtype)', products: ascend-950 }
  - id: biasType
    use: >-
      fusedDtypes(biasOptional, x.dtype === float16 ? [float16] : !on('ascend-950') || (tiled && weight.dtype === int8) ? [float32]
      : isFloat(weight.dtype) ? [bfloat16] : [float32, bfloat16])
  - use: 'fusedDepth(k, flipped ? weight.shape[-1] : nibbleRows(weight))'
  - use: notEmpty(x)
  - use: notEmpty(weight)
  - require: antiquantGroupSize === 0 || (antiquantGroupSize > 0 && antiquantGroupSize % 32 === 0 && antiquantGroupSize < k)
    message: antiquantGroupSize is {antiquantGroupSize}, but must be 0, or a multiple of 32 below k = {k}
  - require: >-
      antiquantScale.shape === (flipped ? [n, groups] : [groups, n])
      || (antiquantGroupSize === 0 && (perTensor || antiquantScale.shape === [n]))
    param: antiquantScale
    message: antiquantScale has shape {antiquantScale.shape}, but the weight has {groups} groups of rows and {n} columns
  - { use: 'fusedShapes(biasOptional, [[n], [1, n], [0]])', when: biasOptional.rank <= 2 || on('from-a2') }
  - require: 'weight.dtype !== int4 || weight.shape[swappedView(weight) ? -2 : -1] % 2 === 0'
    message: weight has shape {weight.shape}, but int4 needs an even innermost size
  - id: longest
    require: 'max(k, n, swappedView(x) ? x.shape[0] : 0) <= 65535'
    when: on('a2-a3') || (tiled && weight.dtype === int8)
    products: from-a2
    message: x has shape {x.shape} and weight has {weight.shape}, but k, n and the m of a transposed x may each be at most 65535
    breaks: { x: 'float16[2, 4]', weight: 'int8[4, 65536] FRACTAL_NZ', antiquantScale: 'float16[65536]' }
  - id: floatWeightScales
    require: "float4 ? antiquantGroupSize > 0 && (!microscaled || antiquantGroupSize === 32) : !microscaled && antiquantGroupSize === 0 && (!perTensor || n === 1)"
    when: isFloat(weight.dtype)
    products: ascend-950
    message: weight is {weight.dtype}, antiquantScale is {antiquantScale} and antiquantGroupSize is {antiquantGroupSize}, but float4 needs groups (of 32 for float8_e8m0 scales), and float8 a scale for each column
  - id: tiledScales
    require: "!perTensor && (weight.dtype === int8 ? antiquantGroupSize === 0 : !swappedView(weight))"
    when: tiled && isInteger(weight.dtype)
    products: ascend-950
    message: weight is {weight} and antiquantScale is {antiquantScale}, but tiles need a scale for each column, or for int4 that is not transposed, each group
  - use: y.dtype
  - use: y.shape
