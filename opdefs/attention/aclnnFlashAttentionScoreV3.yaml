# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionScoreV3
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  query: { type: tensor, rank: 3..4, formats: public, dtypes: floats }
  key: { type: tensor, rank: 3..4, formats: public, dtypes: floats }
  value: { type: tensor, rank: 3..4, formats: public, dtypes: floats }
  realShiftOptional: { type: tensor, optional: true, rank: [1, 2, 4], formats: public, dtypes: floats }
  dropMaskOptional: { type: tensor, optional: true, rank: 0..1, formats: public, dtypes: uint8 }
  paddingMaskOptional: { type: tensor, optional: true }
  attenMaskOptional: { type: tensor, optional: true, rank: [2, 4], formats: public, dtypes: [uint8, bool] }
  sinkOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  prefixOptional: { type: ints, optional: true }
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
  softmaxMaxOut: { type: tensor, direction: out, rank: 4, formats: public, const: true, dtypes: float32 }
  softmaxSumOut: { type: tensor, direction: out, rank: 4, formats: public, const: true, dtypes: float32 }
  softmaxOutOut: { type: tensor, direction: out, optional: true, const: true }
  attentionOutOut: { type: tensor, direction: out, rank: 3..4, formats: public, const: true, dtypes: floats }
changes:
  8.5.0:
    products: a2-a3
    params:
      sinkOptional: { rank: 0..1 }
  9.0.0: { products: a2-a3 }
