# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: matmulThenExchange
extends: exchangedMatmul
let:
  ranks: output.shape[0] / m
params:
  alltoAllAxesOptional: { type: ints, optional: true, note: 'The axes that are split and joined. Only [-1, -2] is allowed.' }
  output: { type: tensor, direction: out, note: '[m * ranks, n / ranks].' }
rules:
  - use: fusedDepth(k, depth)
  - use: atMost(k, 65535)
  - use: equal(alltoAllAxesOptional, [-1, -2])
  - { use: 'ranksImplied(output, ranks, rankCounts)', when: m > 0, status: 561002 }
  - { use: 'fusedShape(output, [m * ranks, n / ranks])', when: m > 0, status: 561002 }
example: { x1: 'float16[2, 16]', x2: 'float16[16, 4]', output: 'float16[4, 2]', group: tp }
