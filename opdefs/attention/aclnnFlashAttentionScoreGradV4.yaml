# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionScoreGradV4
releases: [9.0.0, 9.1.0]
products: ascend-950
params:
  query: { type: tensor, rank: 3..4, formats: public, dtypes: floats }
  keyIn: { type: tensor, rank: 3..4, formats: public, dtypes: floats }
  value: { type: tensor, rank: 3..4, formats: public, dtypes: floats }
  dy: { type: tensor, rank: 3..4, formats: public, dtypes: floats }
  pseShiftOptional: { type: tensor, optional: true, rank: 4, formats: public, dtypes: floats }
  dropMaskOptional: { type: tensor, optional: true, rank: 0..1, formats: public, dtypes: uint8 }
  paddingMaskOptional: { type: tensor, optional: true }
  attenMaskOptional: { type: tensor, optional: true, rank: [2, 4], formats: public, dtypes: [uint8, bool] }
  softmaxMaxOptional: { type: tensor, optional: true, rank: 3..4, formats: public, dtypes: float32 }
  softmaxSumOptional: { type: tensor, optional: true, rank: 3..4, formats: public, dtypes: float32 }
  softmaxInOptional: { type: tensor, optional: true, rank: 4, formats: public, dtypes: float32 }
  attentionInOptional: { type: tensor, optional: true, rank: 3..4, formats: public, dtypes: floats }
  sinkInOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  queryRopeOptional: { type: tensor, optional: true, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  keyRopeOptional: { type: tensor, optional: true, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  dScaleQOptional: { type: tensor, optional: true, rank: 0..1, formats: public, dtypes: float32 }
  dScaleKOptional: { type: tensor, optional: true, rank: 0..1, formats: public, dtypes: float32 }
  dScaleVOptional: { type: tensor, optional: true, rank: 0..1, formats: public, dtypes: float32 }
  dScaleDyOptional: { type: tensor, optional: true, rank: 0..1, formats: public, dtypes: float32 }
  dScaleOOptional: { type: tensor, optional: true, rank: 0..1, formats: public, dtypes: float32 }
  prefixOptional: { type: ints, optional: true }
  actualSeqQLenOptional: { type: ints, optional: true }
  actualSeqKvLenOptional: { type: ints, optional: true }
  qStartIdxOptional: { type: ints, optional: true }
  kvStartIdxOptional: { type: ints, optional: true }
  scaleValue: double
  keepProb: double
  preTokens: int64
  nextTokens: int64
  headNum: int64
  inputLayout: { type: string, const: false }
  softmaxInLayout: { type: string, const: false }
  innerPrecise: int64
  sparseMode: int64
  pseType: int64
  seed: int64
  offset: int64
  outDtype: int64
  dqOut: { type: tensor, direction: out, rank: 3..4, formats: public, const: true, dtypes: floats, dtype: query.dtype }
  dkOut: { type: tensor, direction: out, rank: 3..4, formats: public, const: true, dtypes: floats, dtype: keyIn.dtype }
  dvOut: { type: tensor, direction: out, rank: 3..4, formats: public, const: true, dtypes: floats, dtype: value.dtype }
  dqRopeOut: { type: tensor, direction: out, rank: 3..4, formats: public, const: true, dtypes: [float16, bfloat16] }
  dkRopeOut: { type: tensor, direction: out, rank: 3..4, formats: public, const: true, dtypes: [float16, bfloat16] }
  dpseOut: { type: tensor, direction: out, rank: [0, 4], formats: public, const: true, dtypes: floats }
  dsinkOut: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32 }
changes:
  9.0.0:
    params:
      query: { rank: [0, 3, 4], dtypes: [+float8_e5m2, +float8_e4m3fn] }
      keyIn: { rank: [0, 3, 4], dtypes: [+float8_e5m2, +float8_e4m3fn] }
      value: { rank: [0, 3, 4], dtypes: [+float8_e5m2, +float8_e4m3fn] }
      dy: { rank: [0, 3, 4], dtypes: [+float8_e5m2, +float8_e4m3fn] }
      pseShiftOptional: { rank: [0, 4] }
      attenMaskOptional: { rank: [0, 2, 4] }
      softmaxMaxOptional: { rank: [0, 3, 4] }
      softmaxSumOptional: { rank: [0, 3, 4] }
      softmaxInOptional: { rank: [0, 4] }
      attentionInOptional: { rank: [0, 3, 4], dtypes: [+float8_e5m2, +float8_e4m3fn] }
      keyRopeOptional: { rank: [0, 3, 4] }
      dqOut: { rank: [0, 3, 4] }
      dkOut: { rank: [0, 3, 4] }
      dvOut: { rank: [0, 3, 4] }
      dqRopeOut: { rank: [0, 3, 4] }
      dkRopeOut: { rank: [0, 3, 4] }
unread:
  - '9.1.0 aclnnFlashAttentionScoreGradV4.md:666: error conditions that are not rules yet'
  - '9.0.0 aclnnFlashAttentionScoreGradV4.md:64: no entry for queryRopeOptional'
  - '9.0.0 aclnnFlashAttentionScoreGradV4.md:305: the dtypes of sinkInOptional'
  - '9.0.0 aclnnFlashAttentionScoreGradV4.md:585: the dtypes of dsinkOut'
