# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulReduceScatter
summary: Multiplies two matrices, sums the product over the ranks of a communicator, and leaves each rank a share of its rows.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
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
let:
  idle: x1.empty || x2.empty
rules:
  - { use: "equal(reduceOp, 'sum')", status: 561002 }
  - { id: evenRows, require: 'x1.shape[0] % 2 === 0', status: 561002, message: 'x1 has {x1.shape[0]} rows, which no allowed number of ranks divides' }
example:
  x1: float16[2, 256]
  x2: float16[256, 4]
  group: tp
  output: float16[1, 4]
