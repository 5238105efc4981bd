# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: feedForward
let:
  experts: 'expertTokens === null ? 0 : expertTokens.length'
  perExpert: 'experts > 0 ? [experts] : []'
  kind: activation.toLowerCase()
  gated: kind.endsWith('glu')
  quantized: x.dtype === int8
  weightsQuantized: x.dtype !== int8 && (weight1.dtype === int8 || weight1.dtype === int4)
  biasDtype: 'quantized ? int32 : x.dtype === bfloat16 ? float32 : float16'
  resultDtype: '!quantized ? x.dtype : deqScale1 !== null && deqScale1.dtype === bfloat16 ? bfloat16 : float16'
params:
  x:
    type: tensor
    rank: 2..8
    dtypes: { all: [attentionHalves, int8], atlas-inference: [float16] }
    formats: [public, FRACTAL_NZ]
  weight1:
    type: tensor
    dtypes: { all: [attentionHalves, int8, int4], atlas-inference: [float16] }
    formats: [public, FRACTAL_NZ]
    note: '[K, N], or [experts, K, N]. A gated activation halves N.'
  weight2: { type: tensor, dtype: weight1.dtype, formats: [public, FRACTAL_NZ], note: '[N, K], or [experts, N, K].' }
  expertTokens: { type: ints, note: 'How many rows of x go to each expert, in order.' }
  bias1: { type: tensor, dtype: biasDtype, shape: '[...perExpert, weight1.shape[-1]]' }
  bias2: { type: tensor, dtype: biasDtype, shape: '[...perExpert, weight2.shape[-1]]' }
  scale: { type: tensor, dtypes: float32, note: "For int8 x, quantizes the activation's result." }
  offset: { type: tensor, dtypes: float32, note: 'The offset that goes with scale, one for each expert.' }
  deqScale1:
    type: tensor
    dtypes: [float32, int64, uint64, bfloat16]
    note: For int8 x, dequantizes the first product.
  deqScale2: { type: tensor, dtype: deqScale1.dtype, note: 'For int8 x, dequantizes the second product.' }
  antiquantScale1:
    type: tensor
    dtypes: attentionHalves
    note: Dequantizes an integer weight1, by column or (for int4) by group of rows.
  antiquantScale2: { type: tensor, dtypes: attentionHalves, note: The same for weight2. }
  antiquantOffset1: { type: tensor, dtypes: attentionHalves }
  antiquantOffset2: { type: tensor, dtypes: attentionHalves }
  activation: { type: string, values: [fastgelu, gelu, relu, silu, geglu, swiglu, reglu] }
  innerPrecise:
    type: int64
    values: { precise: 0, fast: 1 }
    note: Plain bfloat16 needs precise. Gated activations and Atlas inference products need fast.
  tokensIndexFlag: { type: bool, default: false, note: Whether the experts' row counts are running totals. }
  y:
    type: tensor
    direction: out
    formats: [public, FRACTAL_NZ]
    defaultShape: withSize(x.shape, -1, weight2.shape[-1])
    dtype: resultDtype
rules:
  - use: oneOf(kind, ['fastgelu', 'gelu', 'relu', 'silu', 'geglu', 'swiglu', 'reglu'])
    message: activation is {activation}, but must be fastgelu, gelu, relu, silu, geglu, swiglu or reglu
  - require: on('atlas-inference') || [x, weight1, weight2, y].every((item) => item.format !== FRACTAL_NZ)
    message: x, the weights and y have formats {x.format}, {weight1.format}, {weight2.format} and {y.format}, but none may be tiled
  - use: sameRank(y, x)
  - require: weight1.rank === perExpert.length + 2 && weight2.rank === weight1.rank
    param: weight1
    message: the weights have shapes {weight1.shape} and {weight2.shape}, but need three axes with experts and two without
  - require: max(weight1.shape[-2], weight2.shape[-2]) <= 65535
    message: the weights have shapes {weight1.shape} and {weight2.shape}, but 65535 rows is the most
  - use: 'tilerShape(weight1, [...perExpert, x.shape[-1], weight2.shape[-2] * (gated ? 2 : 1)])'
    id: firstWeight
    status: 161002
  - { use: 'tilerShape(weight2, [...perExpert, weight1.shape[-1], x.shape[-1]])', when: '!gated', status: 161002 }
  - when: gated
    require: x.dtype === float16 && weight1.dtype === float16 && innerPrecise === 1 && experts === 0
    param: activation
    message: activation {activation} needs float16 tensors, innerPrecise fast and no experts
  - products: atlas-inference
    require: x.rank === 2 && innerPrecise === 1 && !gated && experts === 0
    message: this product needs a matrix x, innerPrecise fast, an ungated activation and no experts
  - require: weightsQuantized || weight1.dtype === x.dtype
    param: weight1
    message: weight1 is {weight1.dtype}, which does not go with {x.dtype} x
  - when: weight1.dtype === bfloat16
    require: innerPrecise === 0
    param: innerPrecise
    message: innerPrecise is {innerPrecise}, but bfloat16 weights need precise (0)
  - when: '!gated'
    require: '[scale !== null, offset !== null, deqScale1 !== null, deqScale2 !== null].every((given) => given === quantized)'
    param: scale
    message: x is {x.dtype}; scale, offset and both deqScales are needed for int8 and refused otherwise
  - when: '!gated'
    require: >-
      [antiquantScale1 !== null, antiquantScale2 !== null, antiquantOffset1 !== null, antiquantOffset2 !== null]
      .every((given) => given === weightsQuantized)
    id: antiquant
    param: antiquantScale1
    message: the antiquant scales and offsets are needed for float x with integer weights, and refused otherwise
  - { use: 'tilerShape(deqScale1, [...perExpert, weight1.shape[-1]])', when: quantized, status: 161002 }
  - { use: 'tilerShape(deqScale2, [...perExpert, weight2.shape[-1]])', id: deqScale2, when: quantized, status: 161002 }
  - { use: 'tilerShape(offset, [max(experts, 1)])', id: offset, when: quantized, status: 161002 }
  - when: quantized
    require: scale.shape === [max(experts, 1)] || (scale.shape === deqScale1.shape && deqScale1.dtype !== float32)
    id: scale
    param: scale
    message: scale has shape {scale.shape}, but needs one value for each expert, or the shape of a deqScale1 that is not float32
  - { use: 'dequantizesFeedForward(antiquantScale1, antiquantOffset1, weight1, x)', id: first, when: weightsQuantized }
  - { use: 'dequantizesFeedForward(antiquantScale2, antiquantOffset2, weight2, x)', id: second, when: weightsQuantized }
  - require: weight1.shape[-1] % 2 === 0 && weight2.shape[-1] % 2 === 0
    id: evenColumns
    when: weight1.dtype === int4
    message: the weights have shapes {weight1.shape} and {weight2.shape}, but int4 needs an even number of columns
  - { use: 'sameRank(antiquantScale2, antiquantScale1)', id: sameGrouping, when: weightsQuantized }
  - use: y.dtype
  - { use: 'tilerShape(y, withSize(x.shape, -1, weight2.shape[-1]))', when: '!x.empty', status: 561103 }
  - { use: 'between(innerPrecise, 0, 1)', when: '!x.empty', status: 561002 }
  - require: x.empty || experts <= 256
    id: mostExperts
    status: 561002
    message: there are {experts} experts, but the limit is 256
example:
  x: 'float16[2, 16]'
  weight1: 'float16[16, 32]'
  weight2: 'float16[32, 16]'
  activation: relu
  innerPrecise: 1
breaks:
  evenColumns:
    weight1: int4[16, 3]
    weight2: int4[3, 16]
    antiquantScale1: float16[3]
    antiquantOffset1: float16[3]
    antiquantScale2: float16[16]
    antiquantOffset2: float16[16]
  sameGrouping:
    weight1: int4[16, 32]
    weight2: int4[32, 16]
    antiquantScale1: float16[2, 32]
    antiquantOffset1: float16[2, 32]
    antiquantScale2: float16[16]
    antiquantOffset2: float16[16]
  deqScale2:
    x: int8[2, 16]
    weight1: int8[16, 32]
    weight2: int8[32, 16]
    scale: float32[2]
    offset: float32[2]
    deqScale1: float32[32]
    deqScale2: float32[8]
  offset:
    x: int8[2, 16]
    weight1: int8[16, 32]
    weight2: int8[32, 16]
    scale: float32[2]
    offset: float32[2]
    deqScale1: float32[32]
    deqScale2: float32[16]
  scale:
    x: int8[2, 16]
    weight1: int8[16, 32]
    weight2: int8[32, 16]
    scale: float32[2]
    offset: float32[1]
    deqScale1: float32[32]
    deqScale2: float32[16]
