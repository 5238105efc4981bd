# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulAlltoAll
releases: [9.0.0, 9.1.0]
products: [atlas-a2, ascend-950]
params:
  x1:
    type: tensor
    rank: 2
    formats: public
    dtypes: { atlas-a2: int8, ascend-950: [float8_e5m2, float8_e4m3fn, float4_e2m1] }
  x2:
    type: tensor
    rank: 2
    formats: public
    dtypes: { atlas-a2: int8, ascend-950: [float8_e5m2, float8_e4m3fn, float4_e2m1] }
  biasOptional:
    type: tensor
    optional: true
    rank: 1
    formats: public
    dtypes: { all: float32, atlas-a2: [+float16, +bfloat16] }
    sizes: [H2]
  x1Scale: { type: tensor, rank: [1, 3], formats: public, dtypes: [float32, float8_e8m0] }
  x2Scale: { type: tensor, rank: [1, 3], formats: public, dtypes: [float32, float8_e8m0], sizes: [[H2], [H2, _, 2]] }
  commScaleOptional: { type: tensor, optional: true }
  x1OffsetOptional: { type: tensor, optional: true }
  x2OffsetOptional: { type: tensor, optional: true }
  alltoAllAxesOptional: { type: ints, optional: true }
  group: string
  x1QuantMode: int64
  x2QuantMode: int64
  commQuantMode: int64
  commQuantDtype: int64
  groupSize: int64
  transposeX1: bool
  transposeX2: bool
  output:
    type: tensor
    direction: out
    rank: 2
    formats: public
    const: true
    dtypes: { all: [float16, bfloat16], ascend-950: [+float32] }
    contiguous: true
rules:
  - dtypesOf: [x1, x2, biasOptional, x1Scale, x2Scale, output]
    since: 9.1.0
    rows:
      atlas-a2:
        - [int8, int8, float16, any, any, float16]
        - [int8, int8, float32, any, any, float16]
        - [int8, int8, bfloat16, any, any, bfloat16]
        - [int8, int8, float32, any, any, bfloat16]
      ascend-950:
        - [float8_e4m3fn, float8_e4m3fn, float32, float32, float32, float16]
        - [float8_e4m3fn, float8_e4m3fn, float32, float32, float32, bfloat16]
        - [float8_e4m3fn, float8_e4m3fn, float32, float32, float32, float32]
        - [float8_e4m3fn, float8_e5m2, float32, float32, float32, float16]
        - [float8_e4m3fn, float8_e5m2, float32, float32, float32, bfloat16]
        - [float8_e4m3fn, float8_e5m2, float32, float32, float32, float32]
        - [float8_e5m2, float8_e4m3fn, float32, float32, float32, float16]
        - [float8_e5m2, float8_e4m3fn, float32, float32, float32, bfloat16]
        - [float8_e5m2, float8_e4m3fn, float32, float32, float32, float32]
        - [float8_e5m2, float8_e5m2, float32, float32, float32, float16]
        - [float8_e5m2, float8_e5m2, float32, float32, float32, bfloat16]
        - [float8_e5m2, float8_e5m2, float32, float32, float32, float32]
        - [float8_e4m3fn, float8_e4m3fn, float32, float8_e8m0, float8_e8m0, float16]
        - [float8_e4m3fn, float8_e4m3fn, float32, float8_e8m0, float8_e8m0, bfloat16]
        - [float8_e4m3fn, float8_e4m3fn, float32, float8_e8m0, float8_e8m0, float32]
        - [float8_e4m3fn, float8_e5m2, float32, float8_e8m0, float8_e8m0, float16]
        - [float8_e4m3fn, float8_e5m2, float32, float8_e8m0, float8_e8m0, bfloat16]
        - [float8_e4m3fn, float8_e5m2, float32, float8_e8m0, float8_e8m0, float32]
        - [float8_e5m2, float8_e4m3fn, float32, float8_e8m0, float8_e8m0, float16]
        - [float8_e5m2, float8_e4m3fn, float32, float8_e8m0, float8_e8m0, bfloat16]
        - [float8_e5m2, float8_e4m3fn, float32, float8_e8m0, float8_e8m0, float32]
        - [float8_e5m2, float8_e5m2, float32, float8_e8m0, float8_e8m0, float16]
        - [float8_e5m2, float8_e5m2, float32, float8_e8m0, float8_e8m0, bfloat16]
        - [float8_e5m2, float8_e5m2, float32, float8_e8m0, float8_e8m0, float32]
        - [float4_e2m1, float4_e2m1, float32, float8_e8m0, float8_e8m0, float16]
        - [float4_e2m1, float4_e2m1, float32, float8_e8m0, float8_e8m0, bfloat16]
        - [float4_e2m1, float4_e2m1, float32, float8_e8m0, float8_e8m0, float32]
changes:
  9.0.0:
    params:
      x1: { dtypes: { ascend-950: [-float4_e2m1] } }
      x2: { dtypes: { ascend-950: [-float4_e2m1] } }
unread:
  - '9.1.0 aclnnQuantMatmulAlltoAll.md:351,354,357,360,363,366: error conditions that are not rules yet'
