# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantBatchMatmulNz
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  weight: { type: tensor, rank: 4, formats: FRACTAL_NZ, dtypes: [float32, int8, int32, int4, float4_e2m1] }
  antiquantScale: { type: tensor, rank: 1..2, formats: public, dtypes: [float16, bfloat16, float8_e8m0] }
  antiquantOffsetOptional: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: [float16, bfloat16] }
  quantScaleOptional: { type: tensor, optional: true }
  quantOffsetOptional: { type: tensor, optional: true }
  biasOptional: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: floats }
  antiquantGroupSize: int
  y: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: [float16, bfloat16] }
changes:
  8.5.0:
    params:
      weight: { rank: 2, dtypes: [-int8] }
