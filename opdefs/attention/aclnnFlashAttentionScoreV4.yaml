# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttentionScoreV4
summary: Computes attention for training in any layout, with optional rotary parts, sinks and seeded dropout.
releases: [9.0.0, 9.1.0]
products: ascend-950
extends:
  - flashAttentionForward
  - flashAttentionSequences
  - flashAttentionTiling
  - flashAttentionBatched
  - flashAttentionSequenceMasks
  - flashAttentionBiasTypes
  - flashAttentionSinks
  - flashAttentionAnyLayout
  - flashAttentionSequenceSlopes
  - flashAttentionPrefix
params:
  query: tensor
  key: tensor
  value: tensor
  realShiftOptional: { type: tensor, optional: true }
  dropMaskOptional: { type: tensor, optional: true }
  paddingMaskOptional: { type: tensor, optional: true }
  attenMaskOptional: { type: tensor, optional: true }
  queryRopeOptional: { type: tensor, optional: true }
  keyRopeOptional: { type: tensor, optional: true }
  dScaleQOptional: { type: tensor, optional: true }
  dScaleKOptional: { type: tensor, optional: true }
  dScaleVOptional: { type: tensor, optional: true }
  sinkOptional: { type: tensor, optional: true }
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
  outDtype: int64
  pseType: int64
  softmaxOutLayout:
    type: string
    const: false
    optional: true
    default: ''
    values: ['', same_as_input]
    note: Whether the statistics are stored head by head (empty) or token by token. Their shape is the same.
  seed: int64
  offset: int64
  softmaxMaxOut: { type: tensor, direction: out, const: true }
  softmaxSumOut: { type: tensor, direction: out, const: true }
  softmaxOutOut: { type: tensor, direction: out, const: true }
  attentionOutOut: { type: tensor, direction: out, const: true }
rules:
  - { use: 'between(outDtype, 0, 1)', status: 561002 }
  - require: 'headDim === 128 && queryRopeOptional.shape[-1] === (headsMerged ? 64 * headNum : 64)'
    when: queryRopeOptional.rank > 0
    breaks: { queryRopeOptional: 'bfloat16[4, 2, 16]', keyRopeOptional: 'bfloat16[4, 2, 16]' }
    status: 561002
    message: query has heads of size {headDim} and queryRopeOptional has shape {queryRopeOptional.shape}, but their heads must have sizes 128 and 64
example:
  query: 'bfloat16[4, 2, 16]'
  key: 'bfloat16[4, 2, 16]'
  value: 'bfloat16[4, 2, 16]'
  actualSeqQLenOptional: [4]
  actualSeqKvLenOptional: [4]
  headNum: 2
  inputLayout: TND
breaks:
  prefixCount:
    query: 'bfloat16[1, 2, 4, 16]'
    key: 'bfloat16[1, 2, 4, 16]'
    value: 'bfloat16[1, 2, 4, 16]'
    attenMaskOptional: 'bool[3072, 2048]'
    inputLayout: BNSD
    sparseMode: 6
  window:
    query: 'bfloat16[1, 2, 4, 16]'
    key: 'bfloat16[1, 2, 4, 16]'
    value: 'bfloat16[1, 2, 4, 16]'
    attenMaskOptional: 'bool[4, 4]'
    preTokens: -4
    inputLayout: BNSD
