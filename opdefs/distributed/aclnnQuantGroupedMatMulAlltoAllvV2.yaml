# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantGroupedMatMulAlltoAllvV2
releases: [9.1.0]
products: ascend-950
params:
  gmmX: { type: tensor, rank: 2, formats: public, dtypes: [float8s, float4_e2m1], sizes: [A, H1] }
  gmmWeight: { type: tensor, rank: 3, formats: public, dtypes: [float8s, float4_e2m1] }
  gmmXScale: { type: tensor, rank: [1, 3], formats: public, dtypes: [float32, float8_e8m0], sizes: [[1], [A, _, 2]] }
  gmmWeightScale: { type: tensor, rank: [1, 3, 4], formats: public, dtypes: [float32, float8_e8m0] }
  sendCountsTensorOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  recvCountsTensorOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  mmXOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [float8s, float4_e2m1] }
  mmWeightOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [float8s, float4_e2m1] }
  mmXScaleOptional: { type: tensor, optional: true, rank: [1, 3], formats: public, dtypes: [float32, float8_e8m0] }
  mmWeightScaleOptional: { type: tensor, optional: true, rank: [1, 3], formats: public, dtypes: [float32, float8_e8m0] }
  commQuantScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  gmmXQuantMode: int64
  gmmWeightQuantMode: int64
  mmXQuantMode: int64
  mmWeightQuantMode: int64
  commQuantMode: int64
  commQuantDtypeOptional: int64
  groupSize: int64
  group: string
  commMode: string
  epWorldSize: int64
  sendCounts: ints
  recvCounts: ints
  transGmmWeight: bool
  transMmWeight: bool
  y:
    type: tensor
    direction: out
    rank: 2
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    contiguous: true
  mmYOptional:
    type: tensor
    direction: out
    optional: true
    rank: 2
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    contiguous: true
rules:
  - dtypesOf: [gmmX, gmmWeight, gmmXScale, gmmWeightScale, mmXScaleOptional, mmWeightScaleOptional, y]
    rows:
      - [hifloat8, hifloat8, float32, float32, float32, float32, [float16, bfloat16]]
      - [float8_e4m3fn, float8_e4m3fn, float8_e8m0, float8_e8m0, float8_e8m0, float8_e8m0, [float16, bfloat16]]
      - [float8_e4m3fn, float8_e5m2, float8_e8m0, float8_e8m0, float8_e8m0, float8_e8m0, [float16, bfloat16]]
      - [float8_e5m2, float8_e4m3fn, float8_e8m0, float8_e8m0, float8_e8m0, float8_e8m0, [float16, bfloat16]]
      - [float8_e5m2, float8_e5m2, float8_e8m0, float8_e8m0, float8_e8m0, float8_e8m0, [float16, bfloat16]]
      - [float4_e2m1, float4_e2m1, float8_e8m0, float8_e8m0, float8_e8m0, float8_e8m0, [float16, bfloat16]]
