# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantScaled
extends: quantProduct
let:
  k: 'transposeX1 ? x1.shape[-2] : nibbleColumns(x1)'
  k2: 'transposeX2 ? nibbleColumns(x2) : nibbleRows(x2)'
  n: 'transposeX2 ? nibbleRows(x2) : nibbleColumns(x2)'
  packed: packedScales.includes(x2Scale.dtype)
  # Scales for groups or blocks, and 8-bit inputs with 4-bit weights, have conditions of their own.
  plain: x2Scale.rank === 1 && holdsInt4(x1) === holdsInt4(x2)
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
    formats: [public, FRACTAL_NZ]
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
  - id: inputPair
    require: isInteger(x1.dtype) === isInteger(x2.dtype) && (x1.dtype === hifloat8) === (x2.dtype === hifloat8)
    products: ascend-950
    message: x1 is {x1.dtype} and x2 is {x2.dtype}, which do not go together
  - { id: columnScale, use: 'fusedShapes(x2Scale, [[1], [n]])', when: x2Scale.rank === 1 }
  - id: biasShape
    when: plain
    require: bias.shape === [n] || (out.rank === 3 && bias.shape === [out.shape[0], 1, n])
    param: bias
    message: 'bias has shape {bias.shape}, but must be [{n}], or [batch, 1, {n}] for a result of three axes'
  - id: outShape
    require: out.shape === product || (x1.rank === 2 && x2.rank === 2 && out.shape === [m, 1, n])
    param: out
    message: out has shape {out.shape}, but the product has {product}
  - id: nonEmpty
    require: (!x1.empty && !x2.empty) || (on('ascend-950') && out.empty)
    message: x1 has shape {x1.shape} and x2 has {x2.shape}, but neither may be empty
  - id: int4Layout
    when: holdsInt4(x1)
    products: a2-a3
    require: holdsInt4(x2) && !transposeX1 && x2.rank === 2 && k % 2 === 0 && (transposeX2 || n % 2 === 0)
    message: 'an int4 x1 must not be transposed and needs a 2-D int4 x2, both with an even last size, but x1 is {x1} and x2 is {x2}'
  - id: resultType
    when: plain
    products: [atlas-inference, a2-a3]
    require: >-
      x1Scale !== null ? out.dtype === bfloat16 && !packed || out.dtype === float16 && x2Scale.dtype !== bfloat16
      : packed === [int8, float16].includes(out.dtype) || (holdsInt4(x1) && packed && out.dtype === bfloat16)
    param: out
    message: out cannot be {out.dtype} with {x2Scale.dtype} column scales and row scales of {x1Scale}
  - id: biasType
    when: plain && bias.dtype !== int32
    products: a2-a3
    require: 'bias.dtype === float32 ? x1Scale !== null || out.dtype === bfloat16 : bias.dtype === out.dtype && (x1Scale !== null || !packed)'
    param: bias
    message: bias cannot be {bias.dtype} with a {out.dtype} result and row scales of {x1Scale}
