# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionUnpaddingScoreGradV3
releases: [8.5.0.alpha001]
products: a2-a3
params:
  query: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  queryRope: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: bfloat16 }
  keyIn: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  keyInRope: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: bfloat16 }
  value: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  dy: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  pseShiftOptional: { type: tensor, optional: true }
  dropMaskOptional: { type: tensor, optional: true, rank: 0..1, formats: public, dtypes: uint8 }
  paddingMaskOptional: { type: tensor, optional: true, rank: [0, 2, 4], formats: public, dtypes: [uint8, bool] }
  attenMaskOptional: { type: tensor, optional: true, rank: [0, 2, 4], formats: public, dtypes: [uint8, bool] }
  softmaxMaxOptional: { type: tensor, optional: true, rank: [0, 4], formats: public, dtypes: float32 }
  softmaxSumOptional: { type: tensor, optional: true, rank: [0, 4], formats: public, dtypes: float32 }
  softmaxInOptional: { type: tensor, optional: true, rank: [0, 3, 4], formats: public, dtypes: floats }
  attentionInOptional: { type: tensor, optional: true, rank: [0, 3, 4], formats: public, dtypes: floats }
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
  innerPrecise: int64
  sparseMode: int64
  pseType: int64
  dqOut: { type: tensor, direction: out, rank: [0, 3, 4], formats: public, const: true, dtypes: floats }
  dqRopeOut: { type: tensor, direction: out, rank: [0, 3, 4], formats: public, const: true, dtypes: bfloat16 }
  dkOut: { type: tensor, direction: out, rank: [0, 3, 4], formats: public, const: true, dtypes: floats }
  dkRopeOut: { type: tensor, direction: out, rank: [0, 3, 4], formats: public, const: true, dtypes: bfloat16 }
  dvOut: { type: tensor, direction: out, rank: [0, 3, 4], formats: public, const: true, dtypes: floats }
  dpseOut: { type: tensor, direction: out, rank: [0, 4], formats: public, const: true, dtypes: floats }
unread:
  - '8.5.0.alpha001 aclnnFlashAttentionUnpaddingScoreGradV3.md:206: the dtypes of pseShiftOptional'
