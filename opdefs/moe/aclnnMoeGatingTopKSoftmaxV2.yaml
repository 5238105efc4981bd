# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeGatingTopKSoftmaxV2
summary: Chooses each token's k best experts, with a softmax before or after the choice.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: moeSoftmaxGating
let:
  wholeSoftmax: outputSoftmaxResultFlag && renorm === 0
params:
  x: tensor
  finishedOptional: { type: tensor, optional: true }
  k: int64
  renorm: { type: int64, default: softmaxFirst, values: { softmaxFirst: 0, topKFirst: 1 }, note: The order of the two steps. }
  outputSoftmaxResultFlag: { type: bool, default: false, note: 'Whether to produce the whole softmax, where it comes first.' }
  yOut: { type: tensor, direction: out, const: true }
  expertIdxOut: { type: tensor, direction: out, const: true }
  softmaxResultOutOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    when: wholeSoftmax
    dtypes: float32
    sizes: { wholeSoftmax: [...Rows, Experts] }
    defaultShape: x.shape
    contiguous: true
rules:
  - { use: 'between(renorm, 0, 1)', status: 561002 }
  - { use: "moeNeeds(softmaxResultOutOptional, 'for the whole softmax')", when: wholeSoftmax, status: 561002 }
