# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulReduceScatterV2
releases: [9.0.0, 9.1.0]
products: from-a2
params:
  x1: { type: tensor, rank: 2, formats: public, dtypes: { all: [float8s, float16, bfloat16], a2-a3: [+int8] } }
  x2:
    type: tensor
    rank: 2
    formats: [public, FRACTAL_NZ]
    dtypes: { all: [float8s, float16, bfloat16], a2-a3: [+int8] }
  bias: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  x1Scale:
    type: tensor
    optional: true
    rank: 1..3
    formats: public
    dtypes: { all: floats, ascend-950: [+float8_e8m0] }
  x2Scale:
    type: tensor
    optional: true
    rank: 1..3
    formats: public
    dtypes: { all: [floats, int64], ascend-950: [+float8_e8m0] }
  quantScale: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  blockSize: int64
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  groupSize: int64
  commMode: string
  output:
    type: tensor
    direction: out
    rank: 2
    formats: public
    dtypes: { all: [float16, bfloat16], ascend-950: [+float32] }
    contiguous: true
  amaxOutOptional:
    type: tensor
    direction: out
    optional: true
    rank: 1
    formats: public
    dtypes: float32
    contiguous: true
changes:
  9.0.0:
    params:
      x2Scale: { dtypes: { ascend-950: [-int64] } }
unread:
  - '9.1.0 aclnnMatmulReduceScatterV2.md:331: error conditions that are not rules yet'
