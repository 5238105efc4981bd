# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulAllReduceV5
summary: Multiplies int8, float8 or float4 matrices, scales the product, and sums it over the ranks of a communicator, by a chosen engine.
releases: [9.1.0]
products: [atlas-a2, ascend-950]
extends: [aclnnQuantMatmulAllReduceV4, chosenEngine]
params:
  x1: { type: tensor, dtypes: [int8, float8s, float4_e2m1] }
  x2: { type: tensor, dtypes: [int8, float8s, float4_e2m1] }
  biasOptional: tensor
  x3Optional: tensor
  x1ScaleOptional: tensor
  x2Scale: tensor
  commQuantScale1Optional: tensor
  commQuantScale2Optional: tensor
  group: string
  reduceOp: string
  commMode: string
  commTurn: int64
  streamMode: int64
  groupSize: int64
  commQuantMode: int64
  output: { type: tensor, direction: out, const: true }
