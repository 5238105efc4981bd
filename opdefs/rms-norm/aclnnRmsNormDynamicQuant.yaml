# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRmsNormDynamicQuant
releases: [9.2.0-beta.2]
products: a2-a3
params:
  x: { type: tensor, rank: 2..8, formats: public, dtypes: [float16, bfloat16] }
  gamma: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  smoothScalesOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  betaOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  epsilon: double
  dstType: int64
  yOut: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: int8 }
  scaleOut: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: float32 }
