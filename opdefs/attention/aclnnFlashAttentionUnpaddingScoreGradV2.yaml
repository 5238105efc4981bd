# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionUnpaddingScoreGradV2
releases: [8.1.RC1, 8.5.0.alpha001]
products: atlas-a2
params:
  query: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  keyIn: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  value: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  dy: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  pseShiftOptional: { type: tensor, optional: true, rank: [0, 4], formats: public, dtypes: floats }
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
  dkOut: { type: tensor, direction: out, rank: [0, 3, 4], formats: public, const: true, dtypes: floats }
  dvOut: { type: tensor, direction: out, rank: [0, 3, 4], formats: public, const: true, dtypes: floats }
  dpseOut: { type: tensor, direction: out, rank: [0, 4], formats: public, const: true, dtypes: floats }
