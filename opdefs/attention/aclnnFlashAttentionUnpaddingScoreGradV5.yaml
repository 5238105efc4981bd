# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionUnpaddingScoreGradV5
summary: Computes the gradients of flashAttentionVarLenScoreV5.
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [flashAttentionPackedBackward, flashAttentionBiasTypes, flashAttentionRotary, flashAttentionSinkGradient, flashAttentionSequenceSlopes]
rename: { realShiftOptional: pseShiftOptional, keyRope: keyInRope }
params:
  query: tensor
  queryRope: { type: tensor, optional: true }
  keyIn: tensor
  keyInRope: { type: tensor, optional: true }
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
  sinkInOptional: { type: tensor, optional: true }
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
  softmaxInLayout:
    type: string
    optional: true
    const: false
    default: ''
    values: ['', same_as_input]
    note: The softmaxOutLayout of the forward pass.
  dqOut: { type: tensor, direction: out, const: true }
  dqRopeOut:
    type: tensor
    direction: out
    const: true
    optional: true
    when: queryRope !== null
    defaultDtype: query.dtype
    defaultShape: queryRope.shape
  dkOut: { type: tensor, direction: out, const: true }
  dkRopeOut:
    type: tensor
    direction: out
    const: true
    optional: true
    when: keyInRope !== null
    defaultDtype: query.dtype
    defaultShape: keyInRope.shape
  dvOut: { type: tensor, direction: out, const: true }
  dpseOut: { type: tensor, direction: out, optional: true, const: true }
  dsinkOut: { type: tensor, direction: out, optional: true, const: true }
rules:
  - use: >-
      rotaryAttention(query, queryRope, keyInRope, attenMaskOptional, pseShiftOptional, dropMaskOptional, keepProb, sparseMode)
    when: queryRope !== null
    id: rotary
  - require: >-
      queryRope.shape.slice(0, -1) === query.shape.slice(0, -1)
      && keyInRope.shape.slice(0, -1) === keyIn.shape.slice(0, -1)
    since: 9.1.0
    message: the rotary parts have shapes {queryRope.shape} and {keyInRope.shape}, but need the tokens and heads of query {query.shape} and keyIn {keyIn.shape}
  - use: sameShape(dqRopeOut, queryRope)
  - use: sameShape(dkRopeOut, keyInRope)
example:
  query: 'bfloat16[4, 2, 16]'
  queryRope: 'bfloat16[4, 2, 16]'
  keyIn: 'bfloat16[4, 2, 16]'
  keyInRope: 'bfloat16[4, 2, 16]'
  value: 'bfloat16[4, 2, 16]'
  attenMaskOptional: 'bool[4, 4]'
  actualSeqQLenOptional: [4]
  actualSeqKvLenOptional: [4]
  headNum: 2
  dy: 'bfloat16[4, 2, 16]'
  softmaxMaxOptional: 'float32[4, 2, 8]'
  softmaxSumOptional: 'float32[4, 2, 8]'
  attentionInOptional: 'bfloat16[4, 2, 16]'
breaks:
  rotary#3: { attenMaskOptional: 'bool[3072, 2048]', prefixOptional: [0], sparseMode: 6 }
  rotary#5: { pseShiftOptional: 'bfloat16[8]' }
  rotary#6: { dropMaskOptional: 'uint8[4]', keepProb: 0.5 }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
