# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionVarLenScoreV3
summary: Computes attention for training over packed sequences whose heads have separate rotary parts.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [flashAttentionPackedForward, flashAttentionBiasTypes]
params:
  query: { type: tensor, dtypes: { 'atlas-a3, ascend-950': [-float32, -float16] } }
  queryRope: { type: tensor, note: The part of each query head that carries the rotary embedding., optional: true, dtypes: { atlas-a2: any, 'atlas-a3, ascend-950': bfloat16 } }
  key: { type: tensor, dtypes: { 'atlas-a3, ascend-950': [-float32, -float16] } }
  keyRope: { type: tensor, note: The part of each key head that carries the rotary embedding., optional: true, dtypes: { atlas-a2: any, 'atlas-a3, ascend-950': bfloat16 } }
  value: { type: tensor, dtypes: { 'atlas-a3, ascend-950': [-float32, -float16] } }
  realShiftOptional: { type: tensor, optional: true, dtypes: { 'atlas-a3, ascend-950': any } }
  dropMaskOptional: { type: tensor, optional: true, dtypes: { 'atlas-a3, ascend-950': any } }
  paddingMaskOptional: { type: tensor, optional: true }
  attenMaskOptional: { type: tensor, optional: true }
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
  softmaxMaxOut: { type: tensor, direction: out, const: true }
  softmaxSumOut: { type: tensor, direction: out, const: true }
  softmaxOutOut: { type: tensor, direction: out, const: true }
  attentionOutOut: { type: tensor, direction: out, const: true, dtypes: { 'atlas-a3, ascend-950': [-float32, -float16] } }
rules:
  # This version reports every fault of its rotary arguments as a null pointer.
  - use: rotaryAttention(query, queryRope, keyRope, attenMaskOptional, realShiftOptional, dropMaskOptional, keepProb, sparseMode)
    id: rotary
    status: 161001
example: { queryRope: 'bfloat16[4, 2, 16]', keyRope: 'bfloat16[4, 2, 16]', attenMaskOptional: 'bool[4, 4]' }
changes:
  8.5.0.alpha001: { products: [atlas-a2, ascend-950] }
unread:
  - '9.1.0 aclnnFlashAttentionVarLenScoreV3.md:147: the dtypes of realShiftOptional'
  - '9.1.0 aclnnFlashAttentionVarLenScoreV3.md:157: the dtypes of dropMaskOptional'
