# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRingAttentionUpdate
summary: Merges the results of attention over two blocks of keys, by their softmax statistics.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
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
  attnOutOut: { type: tensor, direction: out, const: true }
  softmaxMaxOut: { type: tensor, direction: out, const: true }
  softmaxSumOut: { type: tensor, direction: out, const: true }
