# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAllGatherMatmulV2
summary: Gathers the rows of a matrix from the ranks of a communicator, and multiplies them by another matrix; both may be quantized.
releases: [9.0.0, 9.1.0]
products: from-a2
extends: shardedQuantMatmul
params:
  x1: { type: tensor, dtypes: { a2-a3: [+int4] } }
  x2: { type: tensor, dtypes: { a2-a3: [+int4] } }
  bias: tensor
  x1Scale: tensor
  x2Scale: tensor
  quantScale: tensor
  blockSize: int64
  group: string
  gatherIndex: { type: int64, default: 0, values: { x1: 0 }, note: Which input is gathered. }
  commTurn: int64
  streamMode: int64
  groupSize: int64
  commMode: string
  output: { type: tensor, direction: out, note: '[m * ranks, n].' }
  gatherOut: { type: tensor, direction: out, optional: true, contiguous: true, note: 'The gathered rows, [m * ranks, k].' }
  amaxOut: { type: tensor, direction: out, optional: true, contiguous: true, note: Reserved. }
let:
  idle: m === 0 && k > 0
  # Atlas A2 and A3 also take x2 as [n, k], where the sizes show it.
  flipped: "!on('ascend-950') && x2.shape[0] !== k && x2.shape[1] === k"
  depth: 'x2.shape[flipped ? 1 : 0]'
  n: 'x2.shape[flipped ? 0 : 1]'
rules:
  - { use: "equal(commMode, 'aiv')", products: a2-a3, since: 9.1.0 }
  - { use: 'between(k, 256, 65534)', products: ascend-950 }
  - { id: columns, require: 'output.shape[1] === n', message: 'output has shape {output.shape}, but must have {n} columns' }
  - { id: gatheredColumns, require: 'gatherOut.empty || gatherOut.shape[1] === k', products: a2-a3, message: 'gatherOut has shape {gatherOut.shape}, but x1 has {x1.shape}' }
  - { use: fusedAbsent(amaxOut), when: '!quantized', products: ascend-950 }
  - { use: 'sameDtype(x2, x1)', products: a2-a3, status: 561002 }
  - { use: fusedAbsent(bias), products: a2-a3, status: 561002 }
  - { id: wholeBytes, require: k % 2 === 0 && n % 2 === 0, when: x1.dtype === int4, products: a2-a3, status: 561002, message: 'k is {k} and n is {n}, but for int4 both must be even' }
  - { use: 'equal(gatherIndex, 0)', products: ascend-950, status: 561002 }
  - { use: fusedAbsent(x1Scale), when: '!quantized', products: ascend-950, status: 561002 }
  - { use: fusedAbsent(x2Scale), when: '!quantized', products: ascend-950, status: 561002 }
  - { use: fusedUnused(amaxOut), products: ascend-950, status: 561002 }
  - { id: ranks, use: 'ranksImplied(output, output.shape[0] / m, [2, 4, 8, 16, 32, 64])', products: ascend-950, status: 561002 }
  - { id: gatheredRows, use: 'fusedShape(gatherOut, [output.shape[0], k])', when: '!gatherOut.empty', products: ascend-950, status: 561002 }
  - { use: 'multipleOf(m, 128)', when: blocked, products: ascend-950, status: 561002 }
example:
  x1: float16[2, 256]
  x2: float16[256, 4]
  group: tp
  commMode: ai_cpu
  $product: ascend-950
  output: float16[4, 4]
