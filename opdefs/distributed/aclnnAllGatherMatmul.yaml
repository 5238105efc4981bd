# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAllGatherMatmul
summary: Gathers the rows of a matrix from the ranks of a communicator, and multiplies them by another matrix.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: shardedMatmul
params:
  x1: tensor
  x2: tensor
  bias: tensor
  group: string
  gatherIndex: { type: int64, default: 0, values: { x1: 0 }, note: Which input is gathered. }
  commTurn: int64
  streamMode: int64
  output: { type: tensor, direction: out, const: true, note: '[m * ranks, n].' }
  gatherOut: { type: tensor, direction: out, const: true, optional: true, contiguous: true, note: 'The gathered rows, [m * ranks, k].' }
let:
  rankCounts: "on('atlas-a2') ? [2, 4, 8] : on('atlas-a3') ? [2, 4, 8, 16, 32] : [2, 4, 8, 16, 32, 64]"
rules:
  - { require: 'gatherOut.empty || gatherOut.shape[1] === x1.shape[1]', message: 'gatherOut has shape {gatherOut.shape}, but x1 has {x1.shape}' }
  - { use: 'equal(gatherIndex, 0)', status: 561002 }
  - { id: ranks, use: 'ranksImplied(output, output.shape[0] / x1.shape[0], rankCounts)', status: 561002 }
  - { id: gatheredRows, use: 'fusedShape(gatherOut, [output.shape[0], x1.shape[1]])', when: '!gatherOut.empty', products: ascend-950, status: 561002 }
example:
  x1: float16[2, 256]
  x2: float16[256, 4]
  group: tp
  output: float16[4, 4]
