# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulSwigluQuantV2
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: { all: int8, ascend-950: [+float8s, +float4_e2m1] } }
  weight:
    type: tensors
    rank: 2..5
    formats: [public, FRACTAL_NZ]
    dtypes: { all: int8, a2-a3: [+int32, +int4], ascend-950: [+float8s, +float4_e2m1] }
  weightScale:
    type: tensors
    rank: 1..4
    formats: public
    dtypes: { all: floats, a2-a3: [+uint64], ascend-950: [+float8_e8m0] }
  weightAssistMatrix: { type: tensors, optional: true, rank: 1..2, formats: public, dtypes: float32 }
  bias: { type: tensor, optional: true }
  xScale: { type: tensor, rank: [1, 3], formats: public, dtypes: { all: float32, ascend-950: [+float8_e8m0] } }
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
    dtypes: { all: int8, ascend-950: [+float8s, +float4_e2m1] }
  outputScale:
    type: tensor
    direction: out
    rank: [1, 3]
    formats: public
    dtypes: { all: float32, ascend-950: [+float8_e8m0] }
rules:
  - dtypesOf: [x, weight, weightScale, weightAssistMatrix, xScale, smoothScale, output, outputScale]
    since: 9.0.0
    rows:
      a2-a3:
        - [int8, int8, [float32, float16, bfloat16], null, float32, null, int8, float32]
        - [int8, [int32, int4], uint64, float32, float32, null, int8, float32]
      ascend-950:
        - [[float8_e5m2, float8_e4m3fn], [float8_e5m2, float8_e4m3fn], float8_e8m0, any, float8_e8m0, any, [float8_e5m2, float8_e4m3fn], float8_e8m0]
        - [float4_e2m1, float4_e2m1, float8_e8m0, any, float8_e8m0, any, [float8_e5m2, float8_e4m3fn, float4_e2m1], float8_e8m0]
        - [[float8_e5m2, float8_e4m3fn], [float8_e5m2, float8_e4m3fn], [float32, bfloat16], any, float32, any, [float8_e5m2, float8_e4m3fn], float32]
        - [int8, int8, [float32, float16, bfloat16], any, float32, any, int8, float32]
        - [hifloat8, hifloat8, [float32, bfloat16], any, float32, any, hifloat8, float32]
changes:
  8.5.0:
    params:
      x: { dtypes: { ascend-950: [+float4_e1m2, -int8, -hifloat8] } }
      weight: { rank: [3, 5], dtypes: { a2-a3: [-int8], ascend-950: [+float4_e1m2, -int8, -hifloat8] } }
      weightScale: { rank: 2..3, dtypes: { ascend-950: [-floats] } }
      weightAssistMatrix: { rank: 2 }
      xScale: { rank: 1, dtypes: { ascend-950: [-float32] } }
      output: { dtypes: { ascend-950: [+float4_e1m2, -int8, -hifloat8] } }
      outputScale: { rank: 1, dtypes: { ascend-950: [-float32] } }
unread:
  - '9.1.0 aclnnGroupedMatmulSwigluQuantV2.md:583,588,591,594,597,600,603,606: error conditions that are not rules yet'
  - "8.5.0 aclnnGroupedMatmulSwigluQuantV2.md:462: a note on one product's dtypes"
  - '8.5.0 aclnnGroupedMatmulSwigluQuantV2.md:241: the dtypes of x on atlas-a2, atlas-a3'
  - '8.5.0 aclnnGroupedMatmulSwigluQuantV2.md:400: the dtypes of output on atlas-a2, atlas-a3'
  - '8.5.0 aclnnGroupedMatmulSwigluQuantV2.md:569,613: the combinations of dtypes, whose tables seem to leave out some cases'
