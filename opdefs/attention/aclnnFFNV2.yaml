# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFFNV2
releases: [8.1.RC1, 8.5.0.alpha001]
params:
  x: { type: tensor, dtypes: [float16, int8, bfloat16] }
  weight1: { type: tensor, dtypes: [float16, int8, bfloat16, int4] }
  weight2: { type: tensor, dtypes: [float16, int8, bfloat16, int4] }
  expertTokens: { type: ints, optional: true }
  bias1: { type: tensor, optional: true, dtypes: [float32, float16, int32] }
  bias2: { type: tensor, optional: true, dtypes: [float32, float16, int32] }
  scale: { type: tensor, optional: true, dtypes: float32 }
  offset: { type: tensor, optional: true, dtypes: float32 }
  deqScale1: { type: tensor, optional: true, dtypes: [float32, int64, uint64, bfloat16] }
  deqScale2: { type: tensor, optional: true, dtypes: [float32, int64, uint64, bfloat16] }
  antiquantScale1: { type: tensor, optional: true, dtypes: [float16, bfloat16] }
  antiquantScale2: { type: tensor, optional: true, dtypes: [float16, bfloat16] }
  antiquantOffset1: { type: tensor, optional: true, dtypes: [float16, bfloat16] }
  antiquantOffset2: { type: tensor, optional: true, dtypes: [float16, bfloat16] }
  activation: string
  innerPrecise: int64
  tokensIndexFlag: bool
  y: { type: tensor, direction: out, const: true, dtypes: [float16, bfloat16] }
