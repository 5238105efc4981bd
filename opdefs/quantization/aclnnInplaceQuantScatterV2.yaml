# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceQuantScatterV2
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  selfRef: { type: tensor, direction: inout, rank: 3..8, formats: public, dtypes: [int8, hifloat8, float8_e4m3fn] }
  indices: { type: tensor, rank: 1..2, formats: public, dtypes: indices }
  updates: { type: tensor, rank: 3..8, formats: public, dtypes: [float16, bfloat16] }
  quantScales: { type: tensor, rank: 1..8, formats: public, dtypes: [float32, bfloat16] }
  quantZeroPoints: { type: tensor, rank: 1..8, formats: public, dtypes: [int32, bfloat16] }
  axis: int64
  quantAxis: int64
  reduction: int64
  roundMode: string
changes:
  8.5.0:
    params:
      quantZeroPoints: { optional: true }
unread:
  - '9.1.0 aclnnInplaceQuantScatterV2.md:73: the dtype FLOAT_E5M2 of selfRef'
