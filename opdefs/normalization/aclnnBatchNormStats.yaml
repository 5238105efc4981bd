# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchNormStats
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  input: { type: tensor, rank: 2..8, formats: public, dtypes: { all: [float32, float16], ascend-950: [+bfloat16] } }
  eps: double
  mean: { type: tensor, direction: out, rank: 1, formats: public, dtypes: float32 }
  invstd: { type: tensor, direction: out, rank: 1, formats: public, dtypes: float32 }
