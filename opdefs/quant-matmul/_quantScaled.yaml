# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantScaled
extends: quantProduct
let:
  m: 'transposeX1 ? nibbleColumns(x1) : nibbleRows(x1)'
  k: 'transposeX1 ? nibbleRows(x1) : nibbleColumns(x1)'
  k2: 'transposeX2 ? nibbleColumns(x2) : nibbleRows(x2)'
  n: 'transposeX2 ? nibbleRows(x2) : nibbleColumns(x2)'
  # Whether the matrix lies in memory as [k, m], or as [n, k].
  turned1: transposeX1 !== swappedView(x1)
  turned2: transposeX2 !== swappedView(x2)
  tiled: x2.format === FRACTAL_NZ
  mixed: x1.dtype === int8 && holdsInt4(x2)
  float4Weight: ieeeFloat8s.includes(x1.dtype) && [float4_e2m1, float32].includes(x2.dtype)
  packed: packedScales.includes(x2Scale.dtype)
  # Atlas A2 and A3 multiply these in pieces. Otherwise the innermost size of a matrix has to fit 16 bits.
  anyLength: on('a2-a3') && x2.dtype === int8 && x1Scale !== null
  longest: "on('atlas-inference') && !tiled ? k : max(on('atlas-inference') ? k : innermostSize(x1), innermostSize(x2))"
  resultType: >-
    x2Scale.dtype === bfloat16 || (bias !== null && bias.dtype === bfloat16) ? bfloat16
    : x2Scale.dtype === float32 && x1Scale === null ? bfloat16 : packed && x2Offset !== null ? int8 : float16
params:
  x1:
    type: tensor
    rank: 2..6
    dtypes: { all: int8, from-a2: [+int4, +int32], ascend-950: [+float8s, +float4s] }
    note: 'The left matrix, [..., m, k]. An int32 holds eight int4 values.'
  x2:
    type: tensor
    rank: 2..6
    dtypes: { all: int8, from-a2: [+int4, +int32], ascend-950: [+float8s, +float4s] }
  x2Scale:
    type: tensor
    dtypes: { all: [packedScales, float32], from-a2: [+bfloat16], ascend-950: [+float16, +float8_e8m0] }
    note: 'Scales the product, as a whole or by column. 64-bit scales come from transQuantParamV2.'
  bias: { type: tensor, optional: true, dtypes: { all: int32, from-a2: [+floats] }, note: 'Added before scaling if int32, otherwise after.' }
  out:
    type: tensor
    direction: out
    rank: 2..6
    dtypes: { all: [float16, int8], from-a2: [+bfloat16, +int32], ascend-950: [+float32, +hifloat8, +float8_e4m3fn] }
    defaultShape: product
    defaultDtype: resultType
    defaultFormat: ND
rules:
  - { id: noResult, accept: '!mixed && !float4Weight && (m === 0 || (n === 0 && !tiled))', products: ascend-950 }
  - id: columnDtypes
    dtypesOf: [x1, x2, x2Scale, bias, out]
    when: x1Scale === null
    rows:
      all:
        - [int8, int8, packedScales, int32, [float16, int8]]
      from-a2:
        - [int8, int8, [float32, bfloat16], [int32, bfloat16, float32], bfloat16]
        - [int8, int8, [float32, bfloat16], int32, int32]
        - [packedInt4s, packedInt4s, packedScales, int32, fusedHalves]
      ascend-950:
        - [int8, int8, packedScales, int32, bfloat16]
        - [packedInt4s, packedInt4s, packedScales, int32, int8]
        - [packedInt4s, packedInt4s, [float32, bfloat16], [int32, bfloat16, float32], bfloat16]
        - [hifloat8, hifloat8, packedScales, float32, floats]
        - [ieeeFloat8s, ieeeFloat8s, packedScales, float32, floats]
        - [ieeeFloat8s, [float4_e2m1, float32], fusedHalves, any, fusedHalves]
  - { id: columnScale, use: 'fusedShapes(x2Scale, [[1], [n]])', when: x2Scale.rank === 1 }
  - id: biasShape
    when: '!float4Weight'
    require: bias.shape === [n] || (!holdsInt4(x2) && max(x1.rank, x2.rank) === 3 && bias.shape === [product[0], 1, n])
    param: bias
    message: 'bias has shape {bias.shape}, but must be [{n}], or [batch, 1, {n}] for 8-bit matrices with one batch axis'
  - id: outShape
    require: out.shape === product || (x1.rank === 2 && x2.rank === 2 && out.shape === [m, 1, n])
    param: out
    message: out has shape {out.shape}, but the product has {product}
  - id: nonEmpty
    require: '!x1.empty && !x2.empty'
    message: x1 has shape {x1.shape} and x2 has {x2.shape}, but neither may be empty
  - id: int4Layout
    when: holdsInt4(x2)
    products: from-a2
    require: '!turned1 && x2.rank === 2 && k % 2 === 0 && (turned2 || n % 2 === 0)'
    message: 'int4 needs an x1 that is not transposed and a 2-D x2, both with an even innermost size, but x1 is {x1} and x2 is {x2}'
  - id: plainFormats
    require: x2Scale.format !== FRACTAL_NZ && (x1.format !== FRACTAL_NZ || (on('atlas-inference') && x1Scale !== null))
    message: x1 has format {x1.format} and its scales have {x2Scale.format}, but only x2 may be FRACTAL_NZ
  - use: notFractalNz(bias)
