# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeGatingTopKSoftmax
releases: [8.1.RC1]
params:
  x: tensor
  finishedOptional: { type: tensor, optional: true }
  k: int64
  yOut: { type: tensor, direction: out, const: true }
  expertIdxOut: { type: tensor, direction: out, const: true }
  rowIdxOut: { type: tensor, direction: out, const: true }
