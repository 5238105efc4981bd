# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulSwigluQuantWeightNzV2
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  x:
    type: tensor
    rank: 2
    formats: public
    dtypes: { a2-a3: [int8, int32, int4], ascend-950: [float8_e4m3fn, float4_e2m1, float4_e1m2] }
  weight:
    type: tensors
    rank: 4..5
    formats: FRACTAL_NZ
    dtypes: { a2-a3: [int8, int32, int4], ascend-950: [float8_e4m3fn, float4_e2m1, float4_e1m2] }
  weightScale:
    type: tensors
    rank: 1..4
    formats: public
    dtypes: { a2-a3: [floats, uint64], ascend-950: float8_e8m0 }
  weightAssistMatrix: { type: tensors, optional: true, rank: 1..2, formats: public, dtypes: float32 }
  bias: { type: tensor, optional: true }
  xScale: { type: tensor, rank: [1, 3], formats: public, dtypes: { a2-a3: float32, ascend-950: float8_e8m0 } }
  smoothScale: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: float32 }
  groupList: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  dequantMode: int64
  dequantDtype: int64
  quantMode: int64
  groupListType: int64
  tuningConfigOptional: { type: ints, optional: true }
  output:
    type: tensor
    direction: out
    rank: 2
    formats: public
    dtypes: { a2-a3: int8, ascend-950: [float8_e4m3fn, float4_e2m1, float4_e1m2] }
  outputScale:
    type: tensor
    direction: out
    rank: [1, 3]
    formats: public
    dtypes: { a2-a3: float32, ascend-950: float8_e8m0 }
rules:
  - dtypesOf: [x, weight, weightScale, weightAssistMatrix, xScale, smoothScale, output, outputScale]
    since: 9.1.0
    rows:
      a2-a3:
        - [int8, int8, [float32, float16, bfloat16], null, float32, null, int8, float32]
        - [int8, [int32, int4], uint64, float32, float32, null, int8, float32]
        - [[int32, int4], [int32, int4], uint64, null, float32, [float32, null], int8, float32]
      ascend-950:
        - [float8_e4m3fn, float8_e4m3fn, float8_e8m0, any, float8_e8m0, any, float8_e4m3fn, float8_e8m0]
        - [float4_e2m1, float4_e2m1, float8_e8m0, any, float8_e8m0, any, [float8_e4m3fn, float4_e2m1, float4_e1m2], float8_e8m0]
        - [float4_e1m2, float4_e2m1, float8_e8m0, any, float8_e8m0, any, [float8_e4m3fn, float4_e2m1, float4_e1m2], float8_e8m0]
        - [float4_e2m1, float4_e1m2, float8_e8m0, any, float8_e8m0, any, [float8_e4m3fn, float4_e2m1, float4_e1m2], float8_e8m0]
        - [float4_e1m2, float4_e1m2, float8_e8m0, any, float8_e8m0, any, [float8_e4m3fn, float4_e2m1, float4_e1m2], float8_e8m0]
        - [float8_e4m3fn, float4_e2m1, float8_e8m0, any, float8_e8m0, any, float8_e4m3fn, float8_e8m0]
changes:
  8.5.0, 9.0.0:
    products: a2-a3
    params:
      weightScale: { rank: 1..3 }
      xScale: { rank: 1 }
      outputScale: { rank: 1 }
unread:
  - '9.1.0 aclnnGroupedMatmulSwigluQuantWeightNzV2.md:543,548,551,554,557,560,563,566: error conditions that are not rules yet'
