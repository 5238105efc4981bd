# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRingAttentionUpdateV2
summary: Merges the results of attention over two blocks of keys, with a choice of how the statistics are stored.
releases: [8.5.0, 9.0.0, 9.1.0]
extends: ringAttentionUpdate
params:
  prevAttnOut: tensor
  prevSoftmaxMax: tensor
  prevSoftmaxSum: tensor
  curAttnOut: tensor
  curSoftmaxMax: tensor
  curSoftmaxSum: tensor
  actualSeqQlenOptional: { type: tensor, optional: true }
  inputLayoutOptional: { type: string, optional: true, const: false }
  inputSoftmaxLayoutOptional:
    type: string
    optional: true
    const: false
    default: SBH
    values: [SBH, TND]
    note: With layout TND, whether each sequence stores its statistics by head (SBH) or by token (TND).
  attnOutOut: { type: tensor, direction: out, const: true }
  softmaxMaxOut: { type: tensor, direction: out, const: true }
  softmaxSumOut: { type: tensor, direction: out, const: true }
rules:
  - { use: "oneOf(inputSoftmaxLayoutOptional, ['SBH', 'TND', ''])", when: packed || on('ascend-950'), status: 561002 }
