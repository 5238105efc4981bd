# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAlltoAllvQuantGroupedMatMul
releases: [9.0.0, 9.1.0]
products: ascend-950
params:
  gmmX: { type: tensor, rank: 2, formats: public, dtypes: [float8s, float4_e2m1] }
  gmmWeight: { type: tensor, rank: 3, formats: public, dtypes: [float8s, float4_e2m1] }
  gmmXScale: { type: tensor, rank: [1, 3], formats: public, dtypes: [float32, float8_e8m0] }
  gmmWeightScale: { type: tensor, rank: [1, 4], formats: public, dtypes: [float32, float8_e8m0] }
  sendCountsTensorOptional: { type: tensor, optional: true }
  recvCountsTensorOptional: { type: tensor, optional: true }
  mmXOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [float8s, float4_e2m1] }
  mmWeightOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [float8s, float4_e2m1] }
  mmXScaleOptional: { type: tensor, optional: true, rank: [1, 3], formats: public, dtypes: [float32, float8_e8m0] }
  mmWeightScaleOptional: { type: tensor, optional: true, rank: [1, 3], formats: public, dtypes: [float32, float8_e8m0] }
  gmmXQuantMode: int64
  gmmWeightQuantMode: int64
  mmXQuantMode: int64
  mmWeightQuantMode: int64
  group: string
  epWorldSize: int64
  sendCounts: ints
  recvCounts: ints
  transGmmWeight: bool
  transMmWeight: bool
  groupSize: int64
  permuteOutFlag: bool
  gmmY: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float16, bfloat16], contiguous: true }
  mmYOptional:
    type: tensor
    direction: out
    optional: true
    rank: 2
    formats: public
    dtypes: [float16, bfloat16]
    contiguous: true
  permuteOutOptional:
    type: tensor
    direction: out
    optional: true
    rank: 2
    formats: public
    dtypes: [float8s, float4_e2m1]
    dtype: gmmX.dtype
    contiguous: true
rules:
  - dtypesOf: [gmmX, gmmWeight, gmmXScale, gmmWeightScale, mmXScaleOptional, mmWeightScaleOptional, gmmY]
    since: 9.1.0
    rows:
      - [hifloat8, hifloat8, float32, float32, float32, float32, [float16, bfloat16]]
      - [float8_e4m3fn, float8_e4m3fn, float8_e8m0, float8_e8m0, float8_e8m0, float8_e8m0, [float16, bfloat16]]
      - [float8_e4m3fn, float8_e5m2, float8_e8m0, float8_e8m0, float8_e8m0, float8_e8m0, [float16, bfloat16]]
      - [float8_e5m2, float8_e4m3fn, float8_e8m0, float8_e8m0, float8_e8m0, float8_e8m0, [float16, bfloat16]]
      - [float8_e5m2, float8_e5m2, float8_e8m0, float8_e8m0, float8_e8m0, float8_e8m0, [float16, bfloat16]]
      - [float4_e2m1, float4_e2m1, float8_e8m0, float8_e8m0, float8_e8m0, float8_e8m0, [float16, bfloat16]]
changes:
  9.0.0:
    order: [gmmX, gmmWeight, gmmXScale, gmmWeightScale, gmmXOffsetOptional, gmmWeightOffsetOptional, sendCountsTensorOptional, recvCountsTensorOptional, mmXOptional, mmWeightOptional, mmXScaleOptional, mmWeightScaleOptional, mmXOffsetOptional, mmWeightOffsetOptional, gmmXQuantMode, gmmWeightQuantMode, mmXQuantMode, mmWeightQuantMode, group, epWorldSize, sendCounts, recvCounts, transGmmWeight, transMmWeight, groupSize, permuteOutFlag, gmmY, mmYOptional, permuteOutOptional]
    params:
      gmmX: { dtypes: [-float8_e5m2, -float8_e4m3fn, -float4_e2m1] }
      gmmWeight: { dtypes: [-float8_e5m2, -float8_e4m3fn, -float4_e2m1] }
      gmmXScale: { dtypes: [-float8_e8m0] }
      gmmWeightScale: { dtypes: [-float8_e8m0] }
      gmmXOffsetOptional: { type: tensor, optional: true }
      gmmWeightOffsetOptional: { type: tensor, optional: true }
      mmXOptional: { dtypes: [-float8_e5m2, -float8_e4m3fn, -float4_e2m1] }
      mmWeightOptional: { dtypes: [-float8_e5m2, -float8_e4m3fn, -float4_e2m1] }
      mmXScaleOptional: { dtypes: [-float8_e8m0] }
      mmWeightScaleOptional: { dtypes: [-float8_e8m0] }
      mmXOffsetOptional: { type: tensor, optional: true }
      mmWeightOffsetOptional: { type: tensor, optional: true }
      permuteOutOptional: { dtypes: [-float8_e5m2, -float8_e4m3fn, -float4_e2m1] }
unread:
  - '9.1.0 aclnnAlltoAllvQuantGroupedMatMul.md:425: error conditions that are not rules yet'
  - '9.0.0 aclnnAlltoAllvQuantGroupedMatMul.md:188: the dtypes of mmXOffsetOptional'
  - '9.0.0 aclnnAlltoAllvQuantGroupedMatMul.md:195: the dtypes of mmWeightOffsetOptional'
