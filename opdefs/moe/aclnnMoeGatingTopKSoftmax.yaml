# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeGatingTopKSoftmax
summary: Takes the softmax of each token's scores, and chooses its k best experts.
releases: [8.1.RC1]
extends: moeSoftmaxGating
params:
  x: tensor
  finishedOptional: { type: tensor, optional: true }
  k: int64
  yOut: { type: tensor, direction: out, const: true }
  expertIdxOut: { type: tensor, direction: out, const: true }
  rowIdxOut:
    type: tensor
    direction: out
    const: true
    dtypes: int32
    defaultShape: withSize(x.shape, -1, k)
    contiguous: true
    note: Numbers the choices column by column, for moeInitRouting.
