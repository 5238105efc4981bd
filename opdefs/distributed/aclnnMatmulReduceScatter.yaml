# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulReduceScatter
summary: Multiplies two matrices, sums the product over the ranks of a communicator, and leaves each rank a share of its rows.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: shardedMatmul
params:
  x1: tensor
  x2: { type: tensor, dtypes: { a2-a3: any, ascend-950: [float16, bfloat16] } }
  bias: { type: tensor, dtypes: { a2-a3: any, ascend-950: [float16, bfloat16] } }
  group: string
  reduceOp: { type: string, default: sum, values: [sum], note: How the ranks' results are combined. }
  commTurn: int64
  streamMode: int64
  output: { type: tensor, direction: out, const: true, note: '[m / ranks, n].', dtypes: { a2-a3: any, ascend-950: [float16, bfloat16] } }
