# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeGatingTopKSoftmaxV2
releases: [8.1.RC1]
params:
  x: tensor
  finishedOptional: { type: tensor, optional: true }
  k: int64
  renorm: int64
  outputSoftmaxResultFlag: bool
  yOut: { type: tensor, direction: out, const: true }
  expertIdxOut: { type: tensor, direction: out, const: true }
  softmaxResultOutOptional: { type: tensor, direction: out, optional: true, const: true }
