# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: swigluQuantByLists
products: from-a2
let:
  on950: on('ascend-950')
  first: weight[0]
  narrow: holdsInt4(first)
  transposed: swappedView(first)
  blockScaled: on950 && quantMode === 2
  float8ByFloat4: x.dtype === float8_e4m3fn && first.dtype === float4_e2m1
  # A single weight has an axis for the groups; otherwise each group has its own.
  lead: 'weight.length === 1 ? [first.shape[0]] : []'
  groups: 'weight.length === 1 ? first.shape[0] : weight.length'
  m: x.shape[0]
  k: unpackedColumns(x)
  n: 'on950 ? first.shape[-1] : weightScale[0].shape[-1]'
  half: floor(n / 2)
  tile: 'narrow ? 64 : 32'
  unpacked(w): '[...w.shape.slice(0, -2), nibbleRows(w), nibbleColumns(w)]'
  weightShapes: >-
    [[k, n], ...(on950 ? [] : [[floor(n / tile), floor(k / 16), 16, tile]]),
    ...(narrow && weight.length === 1 ? [[floor(k / 64), floor(n / 16), 64, 16], [floor(k / 64), floor(n / 16), 16, 64]] : [])]
    .map((shape) => [...lead, ...shape])
  runs: weightScale[0].shape[-2]
  scaleShape: '[...lead, ...(blockScaled ? [ceilDiv(k, 64), n, 2] : narrow && dequantMode === 1 ? [runs, n] : [n])]'
  rowScales(columns): 'blockScaled ? [m, ceilDiv(columns, 64), 2] : [m]'
params:
  x:
    type: tensor
    rank: 2
    formats: public
    dtypes: { all: int8, a2-a3: [+int4, +int32], ascend-950: [+float8s, +float4s] }
    note: 'The left matrix, [m, k]. An int32 holds eight int4 values.'
  weight:
    type: tensors
    rank: 2..5
    dtypes: { all: int8, a2-a3: [+int4, +int32], ascend-950: [+float8s, +float4s] }
    note: The right matrices, each [k, n], or one of [groups, k, n], or their tiles as further axes.
  weightScale: { type: tensors, formats: public, note: Scales the columns of each weight. }
  weightAssistMatrix: { type: tensors, optional: true, note: 'For an int8 x with an int4 weight, a correction for each group and column.' }
  bias: { type: tensor, optional: true, note: Reserved. }
  xScale: { type: tensor, formats: public, shape: rowScales(k), note: Scales the rows. }
  smoothScale: { type: tensor, optional: true, dtypes: float32, note: 'For an int4 x, multiplies each group''s result before it is quantized.' }
  groupList: { type: tensor, rank: 1, formats: public, dtypes: int64, note: 'The groups of rows, in the form that groupListType names.' }
  dequantMode:
    type: int64
    default: perChannel
    values: { perChannel: 0, perGroup: 1, mx: 2 }
    note: Whether a weight has a scale for each column, for each run of k in it, or for each block of 32.
  dequantDtype: { type: int64, default: float32, values: { float32: 0, float16: 1, bfloat16: 27 }, note: The dtype of the scaled product. }
  quantMode: { type: int64, default: perToken, values: { perToken: 0, mx: 2 }, note: 'Whether the result has a scale for each row, or for each block of 32.' }
  groupListType: { type: int64, default: cumulative, values: groupedListType }
  tuningConfigOptional: { type: ints, optional: true, note: Its first item is the expected number of rows in a group. }
  output: { type: tensor, direction: out, formats: public, shape: '[m, half]', defaultDtype: 'on950 ? x.dtype : int8' }
  outputScale: { type: tensor, direction: out, formats: public, shape: rowScales(half), dtype: 'blockScaled ? float8_e8m0 : float32' }
rules:
  - require: weight.length > 0 && weightScale.length > 0
    first: true
    guard: true
    status: 161001
    message: weight has {weight.length} tensors and weightScale has {weightScale.length}, but neither may be empty
  - require: 'on950 ? weight.length === 1 && weightScale.length === 1 : weightScale.length >= weight.length'
    id: lists
    first: true
    guard: true
    message: weight has {weight.length} tensors and weightScale has {weightScale.length}, but each weight needs scales, and Ascend 950 takes only one
  - dtypesOf: [x, weight, weightScale, xScale, output]
    rows:
      a2-a3:
        - [int8, int8, floats, float32, int8]
        - [[int8, int4, int32], [int4, int32], packedScales, float32, int8]
      ascend-950:
        - [int8, int8, floats, float32, [int8, float8s]]
        - [mxFloat8s, mxFloat8s, [float32, bfloat16], float32, [float8s, int8]]
        - [hifloat8, hifloat8, [float32, bfloat16], float32, [float8s, int8]]
        - [mxFloat8s, mxFloat8s, float8_e8m0, float8_e8m0, mxFloat8s]
        - [float4s, float4s, float8_e8m0, float8_e8m0, [float4s, mxFloat8s]]
        - [float8_e4m3fn, float4_e2m1, float8_e8m0, float8_e8m0, float8_e4m3fn]
  - require: weight.every((w) => weightShapes.some((shape) => unpacked(w) === shape))
    id: weightShapes
    message: weight is {weight}, but k = {k} and n = {n} need a shape among {weightShapes}
  - require: weightScale.slice(0, weight.length).every((t) => t.shape === scaleShape)
    id: scaleShape
    message: weightScale is {weightScale}, but each must have shape {scaleShape}
  - { use: 'atMost(groupList.numel, on950 ? 1024 : groups)', id: groups }

  - { require: '!first.empty', id: notEmpty, products: a2-a3, message: 'weight is {weight}, but must not be empty' }
  - require: 'n % 2 === 0 && n <= 10240 && k < (narrow ? 20000 : 65536)'
    id: limits
    products: a2-a3
    message: k is {k} and n is {n}, but n must be even and at most 10240, and k below 65536, or 20000 for int4
  - require: narrow || (tiled && k % 16 === 0 && n % 32 === 0)
    id: int8Tiles
    products: a2-a3
    message: weight is {weight}, but int8 needs FRACTAL_NZ, with k and n multiples of 16 and 32
  - { use: 'oneOf(dequantMode, [0, 1])', when: narrow, products: a2-a3 }
  - { use: 'multipleOf(k, runs)', id: runs, when: narrow && dequantMode === 1, products: a2-a3 }
  - require: '!transposed || !narrow || (tiled && holdsInt4(x))'
    id: transposedInt4
    products: a2-a3
    message: an int4 weight can be a transposed view only in FRACTAL_NZ and with an int4 x
  - require: >-
      holdsInt4(x) ? weightAssistMatrix === null : weightAssistMatrix !== null && weightAssistMatrix.length >= weight.length
      && weightAssistMatrix.every((t) => t.dtype === float32 && t.shape === [...lead, n])
    id: assist
    when: narrow
    guard: true
    products: a2-a3
    param: weightAssistMatrix
    message: weightAssistMatrix is {weightAssistMatrix}, but an int8 x needs a float32 {[...lead, n]} for each weight, and an int4 x takes none
  - require: holdsInt4(x) && (smoothScale.shape === [groups] || smoothScale.shape === [groups, half])
    id: smoothScale
    products: a2-a3
    param: smoothScale
    message: smoothScale is {smoothScale}, but needs an int4 x, and shape {[groups]} or {[groups, half]}

  - { use: listAbsent(weightAssistMatrix), products: ascend-950 }
  - { use: fusedAbsent(bias), products: ascend-950 }
  - { use: fusedAbsent(smoothScale), products: ascend-950 }
  - { use: 'length(tuningConfigOptional, [0])', products: ascend-950 }
  - require: 'dequantMode === quantMode && quantMode === (xScale.dtype === float8_e8m0 ? 2 : 0)'
    id: modes
    products: ascend-950
    message: dequantMode is {dequantMode} and quantMode is {quantMode}, but both must be 2 with float8_e8m0 scales and 0 otherwise
  - { use: 'oneOf(dequantDtype, blockScaled ? [0] : [0, 1, 27])', products: ascend-950 }
  - { use: positive(k), products: ascend-950 }
  - { use: rowMajor(x), products: ascend-950 }
  - { use: 'equal(groupList.numel, groups)', id: groupPerWeight, when: blockScaled, products: ascend-950 }
  - require: k <= 64 || first.empty || (swappedPairs(weightScale[0]) === transposed && (m <= 1 || !swappedPairs(xScale)))
    id: scaleOrder
    when: blockScaled
    products: ascend-950
    message: weightScale must be a transposed view exactly where weight is, and xScale must not be one
  - { use: float4Depth(k), when: float4s.includes(x.dtype), products: ascend-950 }
  - { use: 'multipleOf(n, output.dtype === float4_e2m1 ? 4 : 2)', id: evenColumns, when: blockScaled, products: ascend-950 }
  - require: tiled || ![x.dtype, first.dtype, output.dtype].includes(float4_e1m2)
    id: e1m2
    products: ascend-950
    message: float4_e1m2 needs a weight in FRACTAL_NZ
  - require: tiled && transposed && k % 32 === 0 && n % 128 === 0 && n > 0
    id: float8ByFloat4
    when: float8ByFloat4
    products: ascend-950
    message: weight is {weight}, but beside an 8-bit x it must be a transposed view in FRACTAL_NZ, with k and n multiples of 32 and 128

  - accept: output.empty || groupList.empty
  - { use: 'oneOf(groupListType, [0, 1])', products: a2-a3, status: 561002 }
  - { use: 'multipleOf(n, blockScaled ? 128 : 2)', id: alignedColumns, products: ascend-950, status: 561002 }
example:
  { x: 'int8[2, 64]', weight: ['int8[2, 64, 128] FRACTAL_NZ'], weightScale: ['float32[2, 128]'], xScale: 'float32[2]', groupList: 'int64[2]' }
breaks:
  transposedInt4: { weight: ['int4[2, 64, 128] transposed'], weightScale: ['uint64[2, 128]'] }
  scaleOrder:
    $product: ascend-950
    x: 'float8_e4m3fn[2, 128]'
    weight: ['float8_e4m3fn[2, 128, 128] transposed']
    weightScale: ['float8_e8m0[2, 2, 128, 2]']
    xScale: 'float8_e8m0[2, 2, 2]'
    dequantMode: 2
    quantMode: 2
