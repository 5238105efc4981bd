# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSyncBatchNormGatherStats
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  totalSum: { type: tensor, rank: 2, formats: public, dtypes: { all: [float32, float16], ascend-950: [+bfloat16] } }
  totalSquareSum:
    type: tensor
    rank: 2
    formats: public
    dtypes: { all: [float32, float16], ascend-950: [+bfloat16] }
  sampleCount: { type: tensor, rank: 1, formats: public, dtypes: [floats, int32] }
  mean:
    type: tensor
    rank: 1
    formats: public
    const: false
    dtypes: { all: [float32, float16], ascend-950: [+bfloat16] }
  variance:
    type: tensor
    rank: 1
    formats: public
    const: false
    dtypes: { all: [float32, float16], ascend-950: [+bfloat16] }
  momentum: float
  eps: float
  batchMean:
    type: tensor
    direction: out
    rank: 1
    formats: public
    dtypes: { all: [float32, float16], ascend-950: [+bfloat16] }
  batchInvstd:
    type: tensor
    direction: out
    rank: 1
    formats: public
    dtypes: { all: [float32, float16], ascend-950: [+bfloat16] }
