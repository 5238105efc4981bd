# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionUnpaddingScoreGradV3
summary: Computes the gradients of flashAttentionVarLenScoreV3.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: flashAttentionPackedBackward
params:
  query: tensor
  queryRope: { type: tensor, note: The part of each query head that carries the rotary embedding. }
  keyIn: tensor
  keyInRope: { type: tensor, note: The part of each key head that carries the rotary embedding. }
  value: tensor
  dy: tensor
  pseShiftOptional: { type: tensor, optional: true }
  dropMaskOptional: { type: tensor, optional: true }
  paddingMaskOptional: { type: tensor, optional: true }
  attenMaskOptional: { type: tensor, optional: true }
  softmaxMaxOptional: { type: tensor, optional: true }
  softmaxSumOptional: { type: tensor, optional: true }
  softmaxInOptional: { type: tensor, optional: true }
  attentionInOptional: tensor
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
  dqOut: { type: tensor, direction: out, const: true }
  dqRopeOut: { type: tensor, direction: out, const: true, dtypes: bfloat16, defaultShape: queryRope.shape }
  dkOut: { type: tensor, direction: out, const: true }
  dkRopeOut: { type: tensor, direction: out, const: true, dtypes: bfloat16, defaultShape: keyInRope.shape }
  dvOut: { type: tensor, direction: out, const: true }
  dpseOut: { type: tensor, direction: out, const: true }
rules:
  - use: rotaryAttention(query, queryRope, keyInRope, attenMaskOptional, pseShiftOptional, dropMaskOptional, keepProb, sparseMode)
    id: rotary
example: { queryRope: 'bfloat16[4, 2, 16]', keyInRope: 'bfloat16[4, 2, 16]', attenMaskOptional: 'bool[4, 4]' }
changes:
  8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0:
    products: from-a2
    params:
      queryRope: { dtypes: { ascend-950: bfloat16 } }
      keyInRope: { dtypes: { ascend-950: bfloat16 } }
      pseShiftOptional: { dtypes: { ascend-950: any } }
      dropMaskOptional: { dtypes: { ascend-950: any } }
unread:
  - '9.1.0: the vendor lets queryRope and keyInRope be null, and the rules do not yet'
  - '9.1.0 aclnnFlashAttentionUnpaddingScoreGradV3.md:217: the dtypes of dropMaskOptional'
