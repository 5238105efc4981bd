# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGatherV3
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 1..8, formats: public, dtypes: [integers, float32, float16, float64, bool, complex64] }
  dim: int64
  index: { type: tensor, rank: 1..8, formats: public, dtypes: indices }
  batchDims: int64
  mode: int64
  out:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes: [integers, float32, float16, float64, bool, complex64]
