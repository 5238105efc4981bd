# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulAlltoAll
summary: Multiplies quantized matrices, scales the product, and exchanges its blocks so that each rank has some columns of all rows.
releases: [9.0.0, 9.1.0]
products: [atlas-a2, ascend-950]
extends: [matmulThenExchange, exchangeScales]
params:
  x1: { type: tensor, dtypes: { atlas-a2: int8, ascend-950: exchangedMx } }
  x2: { type: tensor, dtypes: { atlas-a2: int8, ascend-950: exchangedMx } }
  biasOptional: tensor
  x1Scale: { type: tensor, formats: public, passAs: ND, dtypes: { all: float32, ascend-950: [+float8_e8m0] }, note: 'The scales of x1: by row, or MX.' }
  x2Scale: tensor
  commScaleOptional: tensor
  x1OffsetOptional: tensor
  x2OffsetOptional: tensor
  alltoAllAxesOptional: ints
  group: string
  x1QuantMode: { type: int64, default: 3, values: exchangeQuantMode, note: How x1 is quantized. }
  x2QuantMode: int64
  commQuantMode: int64
  commQuantDtype: int64
  groupSize: int64
  transposeX1: bool
  transposeX2: bool
  output: { type: tensor, direction: out, const: true }
rules:
  - { use: present(biasOptional), products: atlas-a2, first: true }
  - id: modes
    require: (x1QuantMode === 3 && x2QuantMode === 2) || (mx && x2QuantMode === 6 && on('ascend-950'))
    message: x1QuantMode is {x1QuantMode} and x2QuantMode is {x2QuantMode}, but they must be 3 and 2, or on Ascend 950 both 6
  - { use: 'fusedShape(x1Scale, [m])', when: '!mx' }
  - { use: 'fusedShape(x2Scale, [n])', when: '!mx' }
  - { id: scaleDtype, use: 'fusedDtypes(x2Scale, mx ? [float8_e8m0] : [float32])', products: ascend-950 }
  - dtypesOf: [x1, x2, biasOptional, x1Scale, x2Scale, output]
    rows:
      atlas-a2:
        - [int8, int8, float16, float32, float32, float16]
        - [int8, int8, [bfloat16, float32], float32, float32, bfloat16]
      ascend-950:
        - [ieeeFloat8s, ieeeFloat8s, float32, [float32, float8_e8m0], x1Scale.dtype, floats]
        - [float4_e2m1, float4_e2m1, float32, float8_e8m0, float8_e8m0, floats]
  - { id: x1Pairs, use: 'fusedShape(x1Scale, [m, ceilDiv(k, 64), 2])', when: mx, products: ascend-950, status: 561002 }
  - { id: evenBlocks, require: 'k % 2 === 0 && ceilDiv(k, 32) % 2 === 0', when: bits(x1.dtype) === 4, products: ascend-950, status: 561002, message: 'k is {k}, but for float4 it must be even and fill an even number of blocks of 32' }
example:
  output: float16[4, 2]
  group: tp
  x1: int8[2, 16]
  x2: int8[16, 4]
  biasOptional: float16[4]
  x1Scale: float32[2]
  x2Scale: float32[4]
  $product: atlas-a2
changes:
  9.0.0:
    params:
      x1: { dtypes: { ascend-950: [-float4_e2m1] } }
      x2: { dtypes: { ascend-950: [-float4_e2m1] } }
