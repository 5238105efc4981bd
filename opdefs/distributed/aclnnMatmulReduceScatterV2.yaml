# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulReduceScatterV2
summary: Multiplies two matrices, which may be quantized, sums the product over the ranks of a communicator, and leaves each rank a share of its rows.
releases: [9.0.0, 9.1.0]
products: from-a2
extends: shardedQuantMatmul
params:
  x1: tensor
  x2: tensor
  bias: tensor
  x1Scale: tensor
  x2Scale: tensor
  quantScale: tensor
  blockSize: int64
  group: string
  reduceOp: { type: string, default: sum, values: [sum], note: How the ranks' results are combined. }
  commTurn: int64
  streamMode: int64
  groupSize: int64
  commMode: string
  output: { type: tensor, direction: out, note: '[m / ranks, n].' }
  amaxOutOptional: { type: tensor, direction: out, optional: true, contiguous: true, note: Reserved. }
let:
  idle: x1.empty || x2.empty
  depth: x2.shape[0]
rules:
  - use: between(k, 256, 65534)
  - { use: fusedAbsent(amaxOutOptional), products: ascend-950 }
  - dtypesOf: [x1, x2, bias, output]
    products: a2-a3
    status: 561002
    rows:
      - [float16, float16, [float16, float32], float16]
      - [bfloat16, bfloat16, [bfloat16, float32], bfloat16]
      - [int8, int8, [float16, float32], float16]
      - [int8, int8, [bfloat16, float32], bfloat16]
  - { use: "equal(reduceOp, 'sum')", products: ascend-950, status: 561002 }
  - { id: evenRows, require: 'x1.shape[0] % 2 === 0', products: ascend-950, status: 561002, message: 'x1 has {x1.shape[0]} rows, which no allowed number of ranks divides' }
example:
  x1: float16[2, 256]
  x2: float16[256, 4]
  group: tp
  commMode: ai_cpu
  $product: ascend-950
  output: float16[1, 4]
