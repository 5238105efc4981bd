# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantPreprocess
releases: [9.2.0-beta.2]
products: ascend-950
params:
  weight: { type: tensor, rank: 2..3, formats: public, dtypes: float4_e2m1 }
  weightScale: { type: tensor, rank: 3..4, formats: public, dtypes: float8_e8m0 }
  weightOffsetOptional: { type: tensor, optional: true, rank: 1..2, formats: public }
  biasOptional: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: [float16, bfloat16] }
  xDtype: { type: dtype, const: true }
  xScaleDtype: { type: dtype, const: true }
  kGroupSize: { type: int64, const: true }
  outWeight:
    type: tensor
    direction: out
    rank: 2..5
    formats: FRACTAL_NZ
    dtypes: [int8, int4, hifloat8, float8_e4m3fn, float4_e2m1]
  outWeightScale:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16, float8_e8m0]
  outWeightOffsetOptional:
    type: tensor
    direction: out
    optional: true
    rank: 1..2
    formats: public
    dtypes: [float16, bfloat16]
  outBiasOptional:
    type: tensor
    direction: out
    optional: true
    rank: 1..2
    formats: public
    dtypes: [float16, bfloat16]
unread:
  - '9.2.0-beta.2 aclnnWeightQuantPreprocess.md:112: the dtypes of weightOffsetOptional'
