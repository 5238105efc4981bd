# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulAllReduceV4
releases: [8.5.0.alpha001]
products: []
params:
  x1: { type: tensor, rank: 2..3, formats: public }
  x2: { type: tensor, rank: 2, formats: public }
  biasOptional: { type: tensor, optional: true, rank: 1, formats: public }
  x3Optional: { type: tensor, optional: true, rank: 2, formats: public }
  x1ScaleOptional: { type: tensor, optional: true, rank: 2, formats: public }
  x2Scale: tensor
  commQuantScale1Optional: { type: tensor, optional: true, rank: 2, formats: public }
  commQuantScale2Optional: { type: tensor, optional: true, rank: 2, formats: public }
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  groupSize: int64
  commQuantMode: int64
  output: { type: tensor, direction: out, rank: 2..3, formats: public, const: true }
unread:
  - '8.5.0.alpha001 aclnnQuantMatmulAllReduceV4.md:165: the rank of x2Scale'
