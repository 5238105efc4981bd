# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantBatchMatmulV3
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  weight:
    type: tensor
    rank: 2
    formats: [public, FRACTAL_NZ]
    dtypes: { all: [int8, int32, int4], ascend-950: [+float32, +hifloat8, +float8_e4m3fn, +float4_e2m1] }
  antiquantScale:
    type: tensor
    formats: public
    dtypes: { all: [float16, bfloat16], a2-a3: [+int64, +uint64], ascend-950: [+float8_e8m0] }
  antiquantOffsetOptional:
    type: tensor
    optional: true
    formats: public
    dtypes: { all: [float16, bfloat16], a2-a3: [+int32] }
  quantScaleOptional: { type: tensor, optional: true, formats: public, dtypes: { a2-a3: uint64, ascend-950: any } }
  quantOffsetOptional: { type: tensor, optional: true, formats: public, dtypes: { a2-a3: float32, ascend-950: any } }
  biasOptional:
    type: tensor
    optional: true
    rank: 1..2
    formats: public
    dtypes: { all: float32, a2-a3: [+float16] }
  antiquantGroupSize: int
  innerPrecise: int
  y:
    type: tensor
    direction: out
    rank: 2
    formats: public
    const: true
    dtypes: { all: [float16, bfloat16], a2-a3: [+int8] }
changes:
  8.1.RC1, 8.5.0.alpha001, 8.5.0: { products: a2-a3 }
  9.0.0:
    params:
      antiquantScale: { dtypes: { ascend-950: [-float16, -bfloat16] } }
unread:
  - '9.1.0 aclnnWeightQuantBatchMatmulV3.md:122: the rank of antiquantScale'
  - '9.1.0 aclnnWeightQuantBatchMatmulV3.md:148: the rank of quantScaleOptional'
