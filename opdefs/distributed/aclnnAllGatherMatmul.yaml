# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAllGatherMatmul
summary: Gathers the rows of a matrix from the ranks of a communicator, and multiplies them by another matrix.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: shardedMatmul
params:
  x1: tensor
  x2: { type: tensor, dtypes: { a2-a3: any, ascend-950: [float16, bfloat16] } }
  bias: { type: tensor, dtypes: { a2-a3: any, ascend-950: [float16, bfloat16] } }
  group: string
  gatherIndex: { type: int64, default: 0, values: { x1: 0 }, note: Which input is gathered. }
  commTurn: int64
  streamMode: int64
  output: { type: tensor, direction: out, const: true, note: '[m * ranks, n].', dtypes: { a2-a3: any, ascend-950: [float16, bfloat16] } }
  gatherOut: { type: tensor, direction: out, const: true, optional: true, contiguous: true, note: 'The gathered rows, [m * ranks, k].', dtypes: { a2-a3: any, ascend-950: [float16, bfloat16] } }
rules:
  - { require: 'gatherOut.empty || gatherOut.shape[1] === x1.shape[1]', message: 'gatherOut has shape {gatherOut.shape}, but x1 has {x1.shape}' }
unread:
  - '8.5.0 aclnnAllGatherMatmul.md:100: the rank of bias'
