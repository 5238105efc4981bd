# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulAllReduceV3
summary: Multiplies int8 matrices, scales the product, and sums it over the ranks of a communicator, which may exchange it as int8.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-a2, ascend-950]
extends: [aclnnQuantMatmulAllReduceV2, quantizedExchange]
params:
  x1: tensor
  x2: tensor
  biasOptional: tensor
  x3Optional: tensor
  dequantScale: tensor
  pertokenScaleOptional: tensor
  commQuantScale1Optional: { type: tensor, dtypes: { atlas-a2: any, ascend-950: [float16, bfloat16] } }
  commQuantScale2Optional: { type: tensor, dtypes: { atlas-a2: any, ascend-950: [float16, bfloat16] } }
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  output: { type: tensor, direction: out, const: true }
