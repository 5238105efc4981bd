# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedFloydAttention
summary: Computes attention for each pair of positions over the positions between them, as in Floyd-Warshall.
releases: [9.0.0, 9.1.0]
products: a2-a3
extends: floydAttention
params:
  query: tensor
  key1: tensor
  value1: tensor
  key2: tensor
  value2: tensor
  attenMaskOptional: { type: tensor, optional: true }
  scaleValueOptional: { type: double, default: 1, note: Multiplies the scores; usually 1 / sqrt(D). }
  softmaxMaxOut:
    type: tensor
    direction: out
    const: true
    dtypes: float32
    defaultShape: withSize(query.shape, -1, 8)
    contiguous: true
  softmaxSumOut:
    type: tensor
    direction: out
    const: true
    dtypes: float32
    defaultShape: withSize(query.shape, -1, 8)
    contiguous: true
  attentionOutOut:
    type: tensor
    direction: out
    const: true
    dtype: query.dtype
    defaultShape: query.shape
    contiguous: true
rules:
  - { use: "neededWhere(attenMaskOptional, 'in the forward pass')", guard: true }
