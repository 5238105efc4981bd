# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulAllReduceV5
releases: [9.1.0]
products: [atlas-a2, ascend-950]
params:
  x1: { type: tensor, rank: 2..3, formats: public, dtypes: { all: int8, ascend-950: [+float8s, +float4_e2m1] } }
  x2: { type: tensor, rank: 2, formats: public, dtypes: { all: int8, ascend-950: [+float8s, +float4_e2m1] } }
  biasOptional:
    type: tensor
    optional: true
    rank: 1
    formats: public
    dtypes: { all: int32, ascend-950: [+float32] }
  x3Optional:
    type: tensor
    optional: true
    rank: 2..3
    formats: public
    dtypes: { all: [float16, bfloat16], ascend-950: [+float32] }
  x1ScaleOptional:
    type: tensor
    optional: true
    rank: 1..3
    formats: public
    dtypes: { all: float32, ascend-950: [+float8_e8m0] }
  x2Scale:
    type: tensor
    rank: 1..3
    formats: public
    dtypes: { all: [float32, int64, uint64, bfloat16], ascend-950: [+float8_e8m0] }
  commQuantScale1Optional: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: [float16, bfloat16] }
  commQuantScale2Optional: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: [float16, bfloat16] }
  group: string
  reduceOp: string
  commMode: string
  commTurn: int64
  streamMode: int64
  groupSize: int64
  commQuantMode: int64
  output:
    type: tensor
    direction: out
    rank: 2..3
    formats: public
    const: true
    dtypes: { all: [float16, bfloat16], ascend-950: [+float32] }
rules:
  - dtypesOf: [x1, x2, biasOptional, x3Optional, x1ScaleOptional, x2Scale, commQuantScale1Optional, commQuantScale2Optional, output]
    rows:
      atlas-a2:
        - [int8, int8, [int32, null], [float16, null], null, [int64, uint64], [float16, null], [float16, null], float16]
        - [int8, int8, [int32, null], [float16, null], float32, float32, [float16, null], [float16, null], float16]
        - [int8, int8, [int32, null], [bfloat16, null], [float32, null], bfloat16, [bfloat16, null], [bfloat16, null], bfloat16]
      ascend-950:
        - [int8, int8, [int32, null], [float16, null], null, [int64, uint64], [float16, null], [float16, null], float16]
        - [int8, int8, [int32, null], [float16, null], float32, float32, [float16, null], [float16, null], float16]
        - [int8, int8, [int32, null], [bfloat16, null], [float32, null], bfloat16, [bfloat16, null], [bfloat16, null], bfloat16]
        - [float8_e4m3fn, float8_e4m3fn, [float32, null], [float32, float16, bfloat16, null], float32, float32, any, any, [float32, float16, bfloat16]]
        - [float8_e5m2, float8_e5m2, [float32, null], [float32, float16, bfloat16, null], float32, float32, any, any, [float32, float16, bfloat16]]
        - [hifloat8, hifloat8, [float32, null], [float32, float16, bfloat16, null], float32, float32, any, any, [float32, float16, bfloat16]]
        - [float8_e4m3fn, float8_e4m3fn, [float32, null], [float32, float16, bfloat16, null], null, uint64, any, any, [float16, bfloat16]]
        - [float8_e5m2, float8_e5m2, [float32, null], [float32, float16, bfloat16, null], null, uint64, any, any, [float16, bfloat16]]
        - [hifloat8, hifloat8, float32, [float32, float16, bfloat16], null, uint64, any, any, [float16, bfloat16]]
        - [float4_e2m1, float4_e2m1, [float32, null], [float32, float16, bfloat16, null], float8_e8m0, float8_e8m0, any, any, [float32, float16, bfloat16]]
        - [float8_e4m3fn, float8_e4m3fn, [float32, null], [float32, float16, bfloat16, null], float8_e8m0, float8_e8m0, any, any, [float32, float16, bfloat16]]
        - [float8_e5m2, float8_e5m2, [float32, null], [float32, float16, bfloat16, null], float8_e8m0, float8_e8m0, any, any, [float32, float16, bfloat16]]
unread:
  - '9.1.0 aclnnQuantMatmulAllReduceV5.md:292,295: error conditions that are not rules yet'
