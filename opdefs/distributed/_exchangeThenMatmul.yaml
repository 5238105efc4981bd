# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: exchangeThenMatmul
extends: exchangedMatmul
let:
  ranks: depth / max(k, 1)
  rows: floor(m * k / max(depth, 1))
params:
  x2: { type: tensor, note: 'The right matrix, [k * ranks, n].' }
  alltoAllAxesOptional: { type: ints, optional: true, note: 'The axes that are split and joined. Only [-2, -1] is allowed.' }
  output: { type: tensor, direction: out, defaultShape: '[rows, n]', note: '[m / ranks, n].' }
  alltoAllOutOptional:
    type: tensor
    direction: out
    optional: true
    rank: 2
    formats: public
    defaultShape: '[rows, x1.shape[1] * floor(ranks)]'
    dtype: x1.dtype
    contiguous: true
    note: 'The left matrix after the exchange, [m / ranks, k * ranks].'
rules:
  - use: equal(alltoAllAxesOptional, [-2, -1])
  - { use: 'ranksImplied(x2, ranks, rankCounts)', when: m > 0, status: 561002 }
  - { use: 'multipleOf(m, ranks)', when: m > 0, status: 561002 }
  - { use: 'fusedShape(output, [rows, n])', when: m > 0, status: 561002 }
  - { use: 'equal(alltoAllOutOptional.shape[0], rows)', when: m > 0, products: a3-950, status: 561002 }
  - { id: depth, use: "atMost(depth, on('atlas-a2') ? 35000 : 65535)", when: m > 0, status: 561002 }
example: { x1: 'float16[2, 16]', x2: 'float16[32, 4]', group: tp }
