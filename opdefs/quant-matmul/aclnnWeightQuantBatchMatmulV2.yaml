# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantBatchMatmulV2
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x:
    type: tensor
    rank: 2
    formats: public
    dtypes: { all: float16, a2-a3: [+indices, +float32, +int8, +uint64, +bfloat16], ascend-950: [+bfloat16] }
  weight:
    type: tensor
    rank: 2
    formats: [public, FRACTAL_NZ]
    dtypes:
      all: int8
      a2-a3: [+float32, +int32, +int4]
      ascend-950: [+float32, +int32, +int4, +hifloat8, +float8_e4m3fn, +float4_e2m1]
  antiquantScale:
    type: tensor
    rank: 1..2
    formats: public
    dtypes: { all: float16, a2-a3: [+int64, +uint64, +bfloat16], ascend-950: [+bfloat16, +float8_e8m0] }
  antiquantOffsetOptional:
    type: tensor
    optional: true
    rank: 1..2
    formats: public
    dtypes: { all: float16, a2-a3: [+int32, +bfloat16], ascend-950: [+bfloat16] }
  quantScaleOptional:
    type: tensor
    optional: true
    rank: 1..2
    formats: public
    dtypes:
      atlas-inference, a2-a3: uint64
      ascend-950: any
  quantOffsetOptional:
    type: tensor
    optional: true
    rank: 1..2
    formats: public
    dtypes:
      atlas-inference, a2-a3: float32
      ascend-950: any
  biasOptional:
    type: tensor
    optional: true
    rank: 1..2
    formats: public
    dtypes: { atlas-inference: float16, a2-a3: [float32, float16], ascend-950: float32 }
  antiquantGroupSize: int
  y:
    type: tensor
    direction: out
    rank: 2
    formats: public
    const: true
    dtypes: { all: float16, atlas-inference: [+int8], a2-a3: [+int8, +bfloat16], ascend-950: [+bfloat16] }
changes:
  8.1.RC1, 8.5.0.alpha001, 8.5.0:
    params:
      x: { dtypes: { ascend-950: [+float32, +float8_e8m0] } }
      weight: { dtypes: { ascend-950: [+float8_e5m2] } }
      antiquantScale: { dtypes: { a2-a3: [+float8_e8m0] } }
      y: { dtypes: { a2-a3: [-float16, -bfloat16], ascend-950: [+int8, -float16, -bfloat16] } }
  9.0.0:
    params:
      antiquantScale: { dtypes: { ascend-950: [-float16, -bfloat16] } }
unread:
  - '8.5.0 aclnnWeightQuantBatchMatmulV2.md:108: the rank of weight'
  - '8.5.0 aclnnWeightQuantBatchMatmulV2.md:128: the dtypes of antiquantOffsetOptional'
  - '8.5.0 aclnnWeightQuantBatchMatmulV2.md:138: the dtypes of quantScaleOptional'
  - '8.5.0 aclnnWeightQuantBatchMatmulV2.md:148: the dtypes of quantOffsetOptional'
  - '8.5.0 aclnnWeightQuantBatchMatmulV2.md:158: the dtypes of biasOptional'
