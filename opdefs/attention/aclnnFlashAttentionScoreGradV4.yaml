# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionScoreGradV4
summary: Computes the gradients of flashAttentionScoreV4.
releases: [9.0.0, 9.1.0]
products: ascend-950
extends:
  - flashAttentionBackward
  - flashAttentionSequences
  - flashAttentionTiling
  - flashAttentionBatched
  - flashAttentionBiasTypes
  - flashAttentionSinkGradient
  - flashAttentionAnyLayout
  - flashAttentionSequenceWindows
  - flashAttentionSequenceSlopes
rename: { key: keyIn, realShiftOptional: pseShiftOptional }
let:
  otherMaskFits: packed || maskHasRoom
params:
  query: tensor
  keyIn: tensor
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
  queryRopeOptional: { type: tensor, optional: true }
  keyRopeOptional: { type: tensor, optional: true }
  dScaleQOptional: { type: tensor, optional: true }
  dScaleKOptional: { type: tensor, optional: true }
  dScaleVOptional: { type: tensor, optional: true }
  dScaleDyOptional: { type: tensor, optional: true }
  dScaleOOptional: { type: tensor, optional: true }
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
  softmaxInLayout:
    type: string
    const: false
    optional: true
    default: ''
    values: ['', same_as_input]
    note: The softmaxOutLayout of the forward pass.
  innerPrecise: int64
  sparseMode: int64
  pseType: int64
  seed: int64
  offset: int64
  outDtype: int64
  dqOut: { type: tensor, direction: out, const: true }
  dkOut: { type: tensor, direction: out, const: true }
  dvOut: { type: tensor, direction: out, const: true }
  dqRopeOut:
    type: tensor
    direction: out
    const: true
    optional: true
    when: queryRopeOptional !== null
    defaultDtype: query.dtype
    defaultShape: queryRopeOptional.shape
  dkRopeOut:
    type: tensor
    direction: out
    const: true
    optional: true
    when: keyRopeOptional !== null
    defaultDtype: query.dtype
    defaultShape: keyRopeOptional.shape
  dpseOut: { type: tensor, direction: out, const: true }
  dsinkOut: { type: tensor, direction: out, optional: true, const: true }
rules:
  - use: sameShape(dqRopeOut, queryRopeOptional)
    breaks:
      queryRopeOptional: 'bfloat16[4, 2, 16]'
      keyRopeOptional: 'bfloat16[4, 2, 16]'
      dqRopeOut: 'bfloat16[4, 2, 32]'
  - use: sameShape(dkRopeOut, keyRopeOptional)
    breaks:
      queryRopeOptional: 'bfloat16[4, 2, 16]'
      keyRopeOptional: 'bfloat16[4, 2, 16]'
      dkRopeOut: 'bfloat16[4, 2, 32]'
  - { use: present(dsinkOut), when: sinkInOptional !== null }
  - use: "oneOf(softmaxInLayout, packed ? ['', 'same_as_input'] : [''])"
  - use: omittedWhere(dScaleDyOptional, 'unless the inputs have 8 bits')
    when: dScaleDyOptional.rank > 0
    since: 9.1.0
example:
  query: 'bfloat16[4, 2, 16]'
  keyIn: 'bfloat16[4, 2, 16]'
  value: 'bfloat16[4, 2, 16]'
  dy: 'bfloat16[4, 2, 16]'
  softmaxMaxOptional: 'float32[4, 2, 8]'
  softmaxSumOptional: 'float32[4, 2, 8]'
  attentionInOptional: 'bfloat16[4, 2, 16]'
  actualSeqQLenOptional: [4]
  actualSeqKvLenOptional: [4]
  headNum: 2
  inputLayout: TND
breaks:
  window:
    query: 'bfloat16[1, 2, 4, 16]'
    keyIn: 'bfloat16[1, 2, 4, 16]'
    value: 'bfloat16[1, 2, 4, 16]'
    dy: 'bfloat16[1, 2, 4, 16]'
    attentionInOptional: 'bfloat16[1, 2, 4, 16]'
    softmaxMaxOptional: 'float32[1, 2, 4, 8]'
    softmaxSumOptional: 'float32[1, 2, 4, 8]'
    attenMaskOptional: 'bool[4, 4]'
    preTokens: -5
    inputLayout: BNSD
changes:
  9.0.0:
    params:
      query: { dtypes: [+float8_e5m2, +float8_e4m3fn] }
      keyIn: { dtypes: [+float8_e5m2, +float8_e4m3fn] }
      value: { dtypes: [+float8_e5m2, +float8_e4m3fn] }
      dy: { dtypes: [+float8_e5m2, +float8_e4m3fn] }
      attentionInOptional: { dtypes: [+float8_e5m2, +float8_e4m3fn] }
