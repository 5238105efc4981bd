# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionVarLenScoreV3
summary: Computes attention for training over packed sequences whose heads have separate rotary parts.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [flashAttentionPackedForward, flashAttentionBiasTypes, flashAttentionRotary, flashAttentionSequenceSlopes]
params:
  query: tensor
  queryRope: { type: tensor, optional: true }
  key: tensor
  keyRope: { type: tensor, optional: true }
  value: tensor
  realShiftOptional: { type: tensor, optional: true }
  dropMaskOptional: { type: tensor, optional: true }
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
  attentionOutOut: { type: tensor, direction: out, const: true }
rules:
  # Every fault of the rotary arguments is reported as a null pointer.
  - use: >-
      rotaryAttention(query, queryRope, keyRope, attenMaskOptional, realShiftOptional, dropMaskOptional, keepProb, sparseMode)
    when: queryRope !== null
    id: rotary
    status: 161001
example:
  query: 'bfloat16[4, 2, 16]'
  queryRope: 'bfloat16[4, 2, 16]'
  key: 'bfloat16[4, 2, 16]'
  keyRope: 'bfloat16[4, 2, 16]'
  value: 'bfloat16[4, 2, 16]'
  attenMaskOptional: 'bool[4, 4]'
  actualSeqQLenOptional: [4]
  actualSeqKvLenOptional: [4]
  headNum: 2
breaks:
  rotary#3: { attenMaskOptional: 'bool[3072, 2048]', prefixOptional: [0], sparseMode: 6 }
  rotary#5: { realShiftOptional: 'bfloat16[8]' }
  rotary#6: { dropMaskOptional: 'uint8[4]', keepProb: 0.5 }
changes:
  8.5.0.alpha001: { products: [atlas-a2, ascend-950] }
