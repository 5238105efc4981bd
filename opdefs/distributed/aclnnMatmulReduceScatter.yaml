# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulReduceScatter
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
params:
  x1: { type: tensor, formats: public, dtypes: [float16, bfloat16] }
  x2: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  bias: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  output: { type: tensor, direction: out, formats: public, const: true, dtypes: [float16, bfloat16] }
