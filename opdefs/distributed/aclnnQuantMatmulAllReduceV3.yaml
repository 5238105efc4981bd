# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulAllReduceV3
releases: [8.1.RC1, 8.5.0.alpha001]
products: atlas-a2
params:
  x1: { type: tensor, rank: 2..3, formats: public, dtypes: int8 }
  x2: { type: tensor, rank: 2, formats: public, dtypes: int8 }
  biasOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  x3Optional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  dequantScale: { type: tensor, rank: 2, formats: public, dtypes: [float32, int64, uint64, bfloat16] }
  pertokenScaleOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float32 }
  commQuantScale1Optional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  commQuantScale2Optional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  output: { type: tensor, direction: out, rank: 2..3, formats: public, const: true, dtypes: [float16, bfloat16] }
