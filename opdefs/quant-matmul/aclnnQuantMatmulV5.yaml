# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulV5
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x1:
    type: tensor
    rank: 2..6
    formats: public
    dtypes:
      all: [int8, int4]
      atlas-inference: [+float8s, +int32, +float4_e2m1]
      a2-a3: [+int32]
      ascend-950: [+float8s, +float4_e2m1]
  x2:
    type: tensor
    rank: 2..6
    formats: [public, FRACTAL_NZ]
    dtypes:
      all: [int8, int4]
      atlas-inference: [+float8s, +int32, +float4_e2m1]
      a2-a3: [+int32]
      ascend-950: [+float8s, +float4_e2m1]
  x1Scale:
    type: tensor
    optional: true
    rank: 1..6
    formats: public
    dtypes:
      all: float32
      atlas-inference, ascend-950: [+float8_e8m0]
  x2Scale:
    type: tensor
    rank: 1..6
    formats: public
    dtypes:
      all: [float32, int64, uint64, bfloat16]
      atlas-inference, ascend-950: [+float16, +float8_e8m0]
  yScale:
    type: tensor
    optional: true
    rank: 2
    formats: public
    dtypes:
      atlas-inference, ascend-950: [int64, uint64]
      a2-a3: any
  x1Offset: { type: tensor, optional: true }
  x2Offset: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: [float32, float16] }
  yOffset: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  bias:
    type: tensor
    optional: true
    rank: 1..3
    formats: public
    dtypes: { all: [floats, int32], atlas-inference: [+bfloat16] }
  transposeX1: bool
  transposeX2: bool
  groupSize: int64
  out:
    type: tensor
    direction: out
    rank: 2
    formats: public
    dtypes: { all: [floats, int8, int32], atlas-inference: [+bfloat16] }
changes:
  8.5.0:
    products: from-a2
    params:
      x1: { dtypes: { ascend-950: [+float4_e1m2, -int4] } }
      x2: { rank: 2..8, dtypes: { ascend-950: [+float4_e1m2, -int4] } }
      x2Scale: { dtypes: { ascend-950: [-float16] } }
      yScale: { dtypes: { a2-a3: [int64, uint64] } }
      x2Offset: { dtypes: [-float16] }
      out: { dtypes: { a2-a3: [-float32], ascend-950: [+hifloat8, +float8_e4m3fn, -float32] } }
  9.0.0:
    products: from-a2
    params:
      x1: { dtypes: { ascend-950: [-int4] } }
      x2: { rank: 2..8, dtypes: { ascend-950: [-int4] } }
      x1Scale: { dtypes: { ascend-950: [+float8s] } }
      x2Scale: { dtypes: { ascend-950: [-float16] } }
  9.2.0-beta.2:
    params:
      x1Scale: { rank: 1..7 }
      x2Scale: { rank: 1..7 }
