# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantMatmulAllReduceAddRmsNorm
releases: [8.1.RC1, 8.5.0.alpha001]
products: atlas-a2
params:
  x1: { type: tensor, rank: 2..3, formats: public, dtypes: [float16, bfloat16] }
  x2: { type: tensor, rank: 2, formats: public, dtypes: [int8, int4] }
  bias: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  antiquantScale: { type: tensor, rank: 1..2, formats: public, dtypes: [float16, bfloat16] }
  antiquantOffset: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: [float16, bfloat16] }
  residual: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  gamma: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  epsilon: double
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  antiquantGroupSize: int64
  y: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: [float16, bfloat16] }
  normOut: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: [float16, bfloat16] }
