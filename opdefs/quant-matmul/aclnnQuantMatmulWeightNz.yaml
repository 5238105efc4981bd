# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulWeightNz
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x1:
    type: tensor
    rank: 2..6
    formats: public
    dtypes: { all: int8, a2-a3: [+int4], ascend-950: [+hifloat8, +float8_e4m3fn, +float4_e2m1] }
  x2:
    type: tensor
    rank: 4..8
    formats: FRACTAL_NZ
    dtypes: { all: int8, a2-a3: [+int32, +int4], ascend-950: [+float32, +hifloat8, +float8_e4m3fn, +float4_e2m1] }
  x1Scale: { type: tensor, rank: [1, 3], formats: public, dtypes: { all: float32, ascend-950: [+float8_e8m0] } }
  x2Scale:
    type: tensor
    rank: [1, 3]
    formats: public
    dtypes: { all: [float32, int64, uint64], a2-a3: [+bfloat16], ascend-950: [+float16, +bfloat16, +float8_e8m0] }
  yScale: { type: tensor, rank: 2, formats: public, dtypes: [int64, uint64] }
  x1Offset: { type: tensor, optional: true }
  x2Offset: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  yOffset: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  bias: { type: tensor, optional: true, rank: [1, 3], formats: public, dtypes: { all: int32, from-a2: [+floats] } }
  transposeX1: bool
  transposeX2: bool
  groupSize: int64
  out:
    type: tensor
    direction: out
    rank: 2..6
    formats: public
    dtypes: { all: [float16, int8], a2-a3: [+int32, +bfloat16], ascend-950: [+float32, +int32, +bfloat16] }
changes:
  8.1.RC1, 8.5.0:
    params:
      x1: { dtypes: { a2-a3: [-int4], ascend-950: [-hifloat8, -float4_e2m1] } }
      x2: { dtypes: { a2-a3: [-int32, -int4], ascend-950: [-hifloat8, -float8_e4m3fn] } }
      x1Scale: { rank: 1 }
      x2Scale: { rank: 1, dtypes: { ascend-950: [-float16] } }
      yOffset: { optional: true }
      out: { dtypes: { ascend-950: [-float32] } }
  9.0.0:
    params:
      x1: { dtypes: { ascend-950: [-hifloat8, -float4_e2m1] } }
      x2: { dtypes: { ascend-950: [-hifloat8] } }
      x2Scale: { dtypes: { ascend-950: [-float16] } }
  9.2.0-beta.2:
    params:
      x1Scale: { rank: [1, 3..7] }
      x2Scale: { rank: [1, 3..7] }
unread:
  - "8.5.0 aclnnQuantMatmulWeightNz.md:445: a note on one product's dtypes"
