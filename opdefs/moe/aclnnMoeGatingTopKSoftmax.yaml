# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeGatingTopKSoftmax
summary: Takes the softmax of each token's scores, and chooses its k best experts.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
extends: moeSoftmaxGating
products: [atlas-inference, from-a2]
params:
  x: { type: tensor, dtypes: { atlas-inference: [-float32] } }
  finishedOptional: { type: tensor, optional: true }
  k: int64
  yOut: { type: tensor, direction: out, const: true, dtypes: { atlas-inference: float16, a2-a3: any, ascend-950: floats } }
  expertIdxOut: { type: tensor, direction: out, const: true }
  rowIdxOut:
    type: tensor
    direction: out
    const: true
    dtypes: int32
    defaultShape: withSize(x.shape, -1, k)
    contiguous: true
    note: Numbers the choices column by column, for moeInitRouting.
unread:
  - '9.1.0 aclnnMoeGatingTopKSoftmax.md:199,204,207: error conditions that are not rules yet'
