# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAlltoAllQuantMatmul
summary: Exchanges blocks of a matrix among the ranks, quantizes the result if it is not yet, and multiplies it by a quantized matrix.
releases: [9.0.0, 9.1.0]
products: [atlas-a2, ascend-950]
extends: [exchangeThenMatmul, exchangeScales]
params:
  x1: { type: tensor, dtypes: { atlas-a2: [fusedHalves, packedInt4s], ascend-950: [fusedHalves, exchangedMx] } }
  x2: { type: tensor, dtypes: { atlas-a2: [int8, packedInt4s], ascend-950: exchangedMx } }
  biasOptional: tensor
  x1ScaleOptional: { type: tensor, optional: true, passAs: ND, dtypes: [floats, float8_e8m0], note: 'The scales of a quantized x1, or smoothing factors for the columns of a float one.' }
  x2Scale: tensor
  commScaleOptional: tensor
  x1OffsetOptional: tensor
  x2OffsetOptional: tensor
  group: string
  alltoAllAxesOptional: ints
  x1QuantMode: { type: int64, default: 7, values: exchangeQuantMode, note: How x1 is quantized. }
  x2QuantMode: int64
  commQuantMode: int64
  commQuantDtype: int64
  x1QuantDtype: { type: int64, default: 36, values: { int8: 2, float8E5m2: 35, float8E4m3fn: 36 }, note: What Ascend 950 quantizes a float x1 to. Atlas A2 follows x2. }
  groupSize: int64
  transposeX1: bool
  transposeX2: bool
  output: { type: tensor, direction: out, const: true, defaultDtype: 'bits(x1.dtype) === 16 ? x1.dtype : biasOptional !== null && biasOptional.dtype === float16 ? float16 : bfloat16' }
  alltoAllOutOptional: { type: tensor, direction: out, const: true }
guards: [x1.rank, x2.rank]
rules:
  - { use: present(x1ScaleOptional), when: mx, products: ascend-950, first: true }
  - id: modes
    require: (x1QuantMode === 7 && x2QuantMode === 2) || (mx && x2QuantMode === 6)
    products: ascend-950
    message: x1QuantMode is {x1QuantMode} and x2QuantMode is {x2QuantMode}, but they must be 7 and 2, or both 6
  - { id: scaleDtype, use: 'fusedDtypes(x2Scale, mx ? [float8_e8m0] : [float32])', products: ascend-950 }
  - { use: 'fusedShape(x2Scale, [n])', when: '!mx', products: ascend-950 }
  - { use: 'oneOf(x1QuantDtype, [35, 36])', when: '!mx', products: ascend-950 }
  - { id: x1ScaleDtype, use: 'fusedDtypes(x1ScaleOptional, x1QuantMode === 7 ? [x1.dtype] : [float32])', when: x1QuantMode === 7 || x1QuantMode === 3, products: atlas-a2 }
  - dtypesOf: [x1, x2, biasOptional, x1ScaleOptional, x2Scale]
    products: ascend-950
    rows:
      - [fusedHalves, ieeeFloat8s, float32, x1.dtype, float32]
      - [ieeeFloat8s, ieeeFloat8s, float32, float8_e8m0, float8_e8m0]
      - [float4_e2m1, float4_e2m1, float32, float8_e8m0, float8_e8m0]
  - dtypesOf: [x1, x2, biasOptional, output]
    products: atlas-a2
    status: 561002
    rows:
      - [float16, [int8, packedInt4s], [float16, float32], float16]
      - [bfloat16, [int8, packedInt4s], [bfloat16, float32], bfloat16]
      - [packedInt4s, packedInt4s, [float16, float32], float16]
      - [packedInt4s, packedInt4s, [bfloat16, float32], bfloat16]
  - { use: 'equal(x2Scale.shape[0], n)', products: atlas-a2, status: 561002 }
  - { id: rowScales, use: "passedWhen(x1ScaleOptional, 'for an int4 x1')", when: holdsInt4(x1), products: atlas-a2, status: 561002 }
  - { id: x1Scales, use: 'equal(x1ScaleOptional.shape[0], holdsInt4(x1) ? m : depth)', when: holdsInt4(x1) || x1QuantMode === 7, products: atlas-a2, status: 561002 }
  - { id: alignment, use: 'multipleOf(holdsInt4(x1) ? k : depth, holdsInt4(x1) ? 2 : 16)', products: atlas-a2, status: 561002 }
  - { use: 'multipleOf(n, 2)', when: holdsInt4(x2), products: atlas-a2, status: 561002 }
example:
  x1: float16[2, 16]
  group: tp
  x2: int8[32, 4]
  x2Scale: float32[4]
  $product: atlas-a2
changes:
  9.0.0:
    params:
      x1: { dtypes: { ascend-950: [-float4_e2m1] } }
      x2: { dtypes: { ascend-950: [-float4_e2m1] } }
