# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceQuantScatter
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  selfRef: { type: tensor, direction: inout, rank: 3, formats: public, dtypes: int8 }
  indices: { type: tensor, rank: 1, formats: public, dtypes: indices }
  updates: { type: tensor, rank: 3, formats: public, dtypes: { all: float16, from-a2: [+bfloat16] } }
  quantScales: { type: tensor, rank: 3, formats: public, dtypes: { all: float32, from-a2: [+bfloat16] } }
  quantZeroPoints:
    type: tensor
    optional: true
    rank: 3
    formats: public
    dtypes: { all: int32, from-a2: [+bfloat16] }
  axis: int64
  quantAxis: int64
  reduction: int64
changes:
  8.1.RC1, 8.5.0:
    params:
      selfRef: { rank: 3..8 }
      indices: { rank: 1..2 }
      quantScales: { rank: 1..8 }
      quantZeroPoints: { rank: 1..8 }
