# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAlltoAllQuantMatmul
releases: [9.0.0, 9.1.0]
products: [atlas-a2, ascend-950]
params:
  x1:
    type: tensor
    rank: 2
    formats: public
    dtypes: { all: [float16, bfloat16], atlas-a2: [+int4], ascend-950: [+float8_e5m2, +float8_e4m3fn, +float4_e2m1] }
  x2:
    type: tensor
    rank: 2
    formats: public
    dtypes: { atlas-a2: [int8, int4], ascend-950: [float8_e5m2, float8_e4m3fn, float4_e2m1] }
  biasOptional:
    type: tensor
    optional: true
    rank: 1
    formats: public
    dtypes: { all: float32, atlas-a2: [+float16, +bfloat16] }
    sizes: [N]
  x1ScaleOptional: { type: tensor, optional: true, rank: [1, 3], formats: public, dtypes: [floats, float8_e8m0] }
  x2Scale: { type: tensor, rank: [1, 3], formats: public, dtypes: [float32, float8_e8m0], sizes: [[N], [N, _, 2]] }
  commScaleOptional: { type: tensor, optional: true }
  x1OffsetOptional: { type: tensor, optional: true }
  x2OffsetOptional: { type: tensor, optional: true }
  group: string
  alltoAllAxesOptional: { type: ints, optional: true }
  x1QuantMode: int64
  x2QuantMode: int64
  commQuantMode: int64
  commQuantDtype: int64
  x1QuantDtype: int64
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
  alltoAllOutOptional:
    type: tensor
    direction: out
    optional: true
    rank: 2
    formats: public
    const: true
    dtypes: [float16, bfloat16, int4, float8_e5m2, float8_e4m3fn, float4_e2m1]
    dtype: x1.dtype
    contiguous: true
rules:
  - dtypesOf: [x1, x2, biasOptional, x1ScaleOptional, x2Scale, output]
    since: 9.1.0
    rows:
      atlas-a2:
        - [float16, int8, float16, any, any, float16]
        - [float16, int8, float32, any, any, float16]
        - [bfloat16, int8, bfloat16, any, any, bfloat16]
        - [bfloat16, int8, float32, any, any, bfloat16]
        - [float16, int4, float16, any, any, float16]
        - [float16, int4, float32, any, any, float16]
        - [bfloat16, int4, bfloat16, any, any, bfloat16]
        - [bfloat16, int4, float32, any, any, bfloat16]
        - [int4, int4, float16, any, any, float16]
        - [int4, int4, float32, any, any, float16]
        - [int4, int4, bfloat16, any, any, bfloat16]
        - [int4, int4, float32, any, any, bfloat16]
      ascend-950:
        - [float16, float8_e4m3fn, float32, any, float32, float16]
        - [float16, float8_e4m3fn, float32, any, float32, bfloat16]
        - [float16, float8_e4m3fn, float32, any, float32, float32]
        - [float16, float8_e5m2, float32, any, float32, float16]
        - [float16, float8_e5m2, float32, any, float32, bfloat16]
        - [float16, float8_e5m2, float32, any, float32, float32]
        - [bfloat16, float8_e4m3fn, float32, any, float32, float16]
        - [bfloat16, float8_e4m3fn, float32, any, float32, bfloat16]
        - [bfloat16, float8_e4m3fn, float32, any, float32, float32]
        - [bfloat16, float8_e5m2, float32, any, float32, float16]
        - [bfloat16, float8_e5m2, float32, any, float32, bfloat16]
        - [bfloat16, float8_e5m2, float32, any, float32, float32]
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
      alltoAllOutOptional: { dtypes: [-float8_e5m2, -float8_e4m3fn, -float4_e2m1] }
unread:
  - '9.1.0 aclnnAlltoAllQuantMatmul.md:389,392,395,398,401,404: error conditions that are not rules yet'
