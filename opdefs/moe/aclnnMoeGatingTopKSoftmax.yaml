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
  yOut: { type: tensor, direction: out, const: true, sizes: [...Rows, _], defaultSizes: [...Rows, k] }
  expertIdxOut: { type: tensor, direction: out, const: true, sizes: [...Rows, _], defaultSizes: [...Rows, k] }
  rowIdxOut:
    type: tensor
    direction: out
    const: true
    dtypes: int32
    sizes: [...Rows, _]
    defaultSizes: [...Rows, k]
    contiguous: true
    note: Numbers the choices column by column, for moeInitRouting.
rules:
  - { use: "moeAtMost(Experts, 2048, 'experts')", products: ascend-950, status: 561002, breaks: { x: 'float32[2, 2049]' } }
  - { use: 'multipleOf(Experts, 16)', when: Experts <= 256, products: atlas-inference, status: 561002 }
