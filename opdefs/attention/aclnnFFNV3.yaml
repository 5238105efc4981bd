# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFFNV3
releases: [8.1.RC1, 8.5.0.alpha001]
params:
  x: { type: tensor, dtypes: [float16, int8, bfloat16] }
  weight1: { type: tensor, dtypes: [float16, int8, bfloat16, int4] }
  weight2: { type: tensor, dtypes: [float16, int8, bfloat16, int4] }
  expertTokensOptional: { type: tensor, optional: true, dtypes: int64 }
  bias1Optional: { type: tensor, optional: true, dtypes: [float32, float16, int32] }
  bias2Optional: { type: tensor, optional: true, dtypes: [float32, float16, int32] }
  scaleOptional: { type: tensor, optional: true, dtypes: float32 }
  offsetOptional: { type: tensor, optional: true, dtypes: float32 }
  deqScale1Optional: { type: tensor, optional: true, dtypes: [float32, int64, uint64, bfloat16] }
  deqScale2Optional: { type: tensor, optional: true, dtypes: [float32, int64, uint64, bfloat16] }
  antiquantScale1Optional: { type: tensor, optional: true, dtypes: [float16, bfloat16] }
  antiquantScale2Optional: { type: tensor, optional: true, dtypes: [float16, bfloat16] }
  antiquantOffset1Optional: { type: tensor, optional: true, dtypes: [float16, bfloat16] }
  antiquantOffset2Optional: { type: tensor, optional: true, dtypes: [float16, bfloat16] }
  activation: string
  innerPrecise: int64
  tokensIndexFlag: bool
  y: { type: tensor, direction: out, const: true, dtypes: [float16, bfloat16] }
