# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: weightQuant
let:
  # Atlas inference reads a tiled weight, and its scales, as [n, k].
  flipped: on('atlas-inference') && weight.format === FRACTAL_NZ
  k: x.shape[-1]
  n: 'flipped ? weight.shape[-2] : nibbleColumns(weight)'
  groups: 'antiquantGroupSize > 0 ? ceilDiv(k, antiquantGroupSize) : 1'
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
  - require: x.contiguous || (swappedView(x) && !on('ascend-950'))
    message: x has strides {x.strides}, but must be contiguous or, before Ascend 950, a transposed view
  - use: fusedContiguous(y)
  - require: x.rank === 2 && weight.rank === 2
    products: from-a2
    message: x has shape {x.shape} and weight has {weight.shape}, but only Atlas inference takes batches
  - id: scaleType
    require: 'packed ? x.dtype === float16 && weight.dtype === int8 : bits(antiquantScale.dtype) === 8 || antiquantScale.dtype === x.dtype'
    param: antiquantScale
    message: antiquantScale cannot be {antiquantScale.dtype} when x is {x.dtype} and weight is {weight.dtype}
  - { use: fusedAbsent(antiquantOffsetOptional), when: '![int8, int4, int32].includes(weight.dtype)', products: ascend-950 }
  - use: "fusedDtypes(biasOptional, x.dtype === float16 ? [float16] : on('ascend-950') ? [float32, bfloat16] : [float32])"
  - use: 'fusedDepth(k, flipped ? weight.shape[-1] : nibbleRows(weight))'
  - use: notEmpty(x)
  - use: notEmpty(weight)
  - require: antiquantGroupSize === 0 || (antiquantGroupSize > 0 && antiquantGroupSize % 32 === 0 && antiquantGroupSize < k)
    message: antiquantGroupSize is {antiquantGroupSize}, but must be 0, or a multiple of 32 below k = {k}
  - require: >-
      antiquantScale.shape === (flipped ? [n, groups] : [groups, n])
      || (antiquantGroupSize === 0 && (antiquantScale.numel === 1 || antiquantScale.shape === [n]))
    param: antiquantScale
    message: antiquantScale has shape {antiquantScale.shape}, but the weight has {groups} groups of rows and {n} columns
  - { use: 'fusedShapes(biasOptional, [[n], [1, n], [0]])', when: biasOptional.rank <= 2 || on('from-a2') }
  - require: 'weight.dtype !== int4 || weight.shape[swappedView(weight) ? -2 : -1] % 2 === 0'
    message: weight has shape {weight.shape}, but int4 needs an even innermost size
