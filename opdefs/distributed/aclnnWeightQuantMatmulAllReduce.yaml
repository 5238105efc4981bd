# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantMatmulAllReduce
releases: [8.1.RC1, 8.5.0.alpha001]
products: []
params:
  x1: { type: tensor, rank: 2..3, formats: public }
  x2: { type: tensor, rank: 2, formats: public }
  bias: { type: tensor, optional: true, rank: 1, formats: public }
  antiquantScale: { type: tensor, rank: 1..2, formats: public }
  antiquantOffset: { type: tensor, optional: true, rank: 1..2, formats: public }
  x3: { type: tensor, optional: true, rank: 2, formats: public }
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  antiquantGroupSize: int64
  output: { type: tensor, direction: out, rank: 2..3, formats: public, const: true }
