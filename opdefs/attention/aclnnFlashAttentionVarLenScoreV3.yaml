# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionVarLenScoreV3
releases: [8.5.0.alpha001]
products: atlas-a2
params:
  query: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  queryRope: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  key: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  keyRope: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  value: { type: tensor, rank: [0, 3, 4], formats: public, dtypes: floats }
  realShiftOptional: { type: tensor, optional: true, rank: [0, 4], formats: public, dtypes: floats }
  dropMaskOptional: { type: tensor, optional: true, rank: 0..1, formats: public, dtypes: uint8 }
  paddingMaskOptional: { type: tensor, optional: true }
  attenMaskOptional: { type: tensor, optional: true, rank: [0, 2, 4], formats: public, dtypes: [uint8, bool] }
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
  softmaxMaxOut: { type: tensor, direction: out, rank: [0, 4], formats: public, const: true, dtypes: float32 }
  softmaxSumOut: { type: tensor, direction: out, rank: [0, 4], formats: public, const: true, dtypes: float32 }
  softmaxOutOut: { type: tensor, direction: out, const: true }
  attentionOutOut: { type: tensor, direction: out, rank: [0, 3, 4], formats: public, const: true, dtypes: floats }
unread:
  - '8.5.0.alpha001 aclnnFlashAttentionVarLenScoreV3.md:29: no entry for paddingMaskOptional, softmaxOutOut'
