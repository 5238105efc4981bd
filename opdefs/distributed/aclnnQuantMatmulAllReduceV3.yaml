# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulAllReduceV3
summary: Multiplies int8 matrices, scales the product, and sums it over the ranks of a communicator, which may exchange it as int8.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-a2, ascend-950]
extends: [aclnnQuantMatmulAllReduceV2, quantizedExchange]
without: [notEmpty(output)]
params:
  x1: tensor
  x2: tensor
  biasOptional: tensor
  x3Optional: tensor
  dequantScale: tensor
  pertokenScaleOptional: tensor
  commQuantScale1Optional: tensor
  commQuantScale2Optional: tensor
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  output: { type: tensor, direction: out, const: true }
rules:
  - { use: 'pairedScales(commQuantScale1Optional, commQuantScale2Optional)', when: '!tiled' }
  - { use: 'fusedShapes(commQuantScale1Optional, [[n], [1, n]])', when: '!tiled' }
  - { use: 'sameShape(commQuantScale2Optional, commQuantScale1Optional)', when: '!tiled' }
