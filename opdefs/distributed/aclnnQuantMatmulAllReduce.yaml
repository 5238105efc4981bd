# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulAllReduce
releases: [8.1.RC1, 8.5.0.alpha001]
products: atlas-a2
params:
  x1: { type: tensor, rank: 2..3, formats: public, dtypes: int8 }
  x2: { type: tensor, rank: 2, formats: public, dtypes: int8 }
  bias: { type: tensor, rank: 0..1, formats: public, dtypes: int32 }
  x3: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  dequantScale: { type: tensor, rank: 2, formats: public, dtypes: [int64, uint64, bfloat16] }
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  output: { type: tensor, direction: out, rank: 2..3, formats: public, const: true, dtypes: [float16, bfloat16] }
