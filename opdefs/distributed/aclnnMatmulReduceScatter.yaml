# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulReduceScatter
summary: Multiplies two matrices, sums the product over the ranks of a communicator, and leaves each rank a share of its rows.
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
extends: shardedMatmul
params:
  x1: tensor
  x2: tensor
  bias: tensor
  group: string
  reduceOp: { type: string, default: sum, values: [sum], note: How the ranks' results are combined. }
  commTurn: int64
  streamMode: int64
  output: { type: tensor, direction: out, const: true, note: '[m / ranks, n].' }
