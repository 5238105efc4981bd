# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAllGatherMatmulV2
releases: [9.0.0, 9.1.0]
products: from-a2
params:
  x1:
    type: tensor
    rank: 2
    formats: public
    dtypes: { all: [float16, bfloat16], a2-a3: [+int8, +int4], ascend-950: [+float8s] }
  x2:
    type: tensor
    rank: 2
    formats: public
    dtypes: { all: [float16, bfloat16], a2-a3: [+int8, +int4], ascend-950: [+float8s] }
  bias: { type: tensor, rank: 1, formats: public, dtypes: floats }
  x1Scale:
    type: tensor
    optional: true
    rank: 1..3
    formats: public
    dtypes: { all: float32, ascend-950: [+float8_e8m0] }
  x2Scale:
    type: tensor
    optional: true
    rank: 1..3
    formats: public
    dtypes: { all: [float32, int64], ascend-950: [+float8_e8m0] }
  quantScale: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  blockSize: int64
  group: string
  gatherIndex: int64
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
  gatherOut:
    type: tensor
    direction: out
    rank: 2
    formats: public
    dtypes: { all: [float16, bfloat16], a2-a3: [+int8, +int4], ascend-950: [+float8s] }
    dtype: x1.dtype
  amaxOut: { type: tensor, direction: out, optional: true, rank: 1, formats: public, dtypes: float32 }
changes:
  9.0.0:
    params:
      x1Scale: { dtypes: { ascend-950: [+float16, +bfloat16] } }
      x2Scale: { dtypes: { ascend-950: [+float16, +bfloat16, -int64] } }
