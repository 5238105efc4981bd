# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceMatmulAllReduceAddRmsNorm
summary: Sums a matrix product over the ranks of a communicator, adds it to a residual in place, and normalizes that.
deprecated: The vendor plans to remove it; use aclnnMatmulAllReduce.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: atlas-a2
extends: floatNorm
params:
  x1: tensor
  x2: tensor
  bias: tensor
  residual: { type: tensor, direction: inout, const: true, contiguous: true }
  gamma: tensor
  epsilon: double
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  normOut: { type: tensor, direction: out, const: true }
