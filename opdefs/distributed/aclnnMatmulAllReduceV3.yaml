# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulAllReduceV3
releases: [9.1.0]
products: [atlas-a2, ascend-950]
params:
  x1: { type: tensor, rank: 2..3, formats: public, dtypes: [float16, bfloat16] }
  x2: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  bias: { type: tensor, rank: 0..1, formats: public, dtypes: [float16, bfloat16] }
  x3: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  group: string
  reduceOp: string
  commMode: string
  commTurn: int64
  streamMode: int64
  output: { type: tensor, direction: out, rank: 2..3, formats: public, const: true, dtypes: [float16, bfloat16] }
unread:
  - '9.1.0 aclnnMatmulAllReduceV3.md:232,235: error conditions that are not rules yet'
