# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: allReduce
extends: summing
let:
  # The library does not compare the sizes of a tiled weight.
  tiled: x2.format === FRACTAL_NZ
  k: x1.shape[-1]
  n: x2.shape[1]
  m: prod(x1.shape.slice(0, -1))
params:
  x1: { type: tensor, rank: 2..3, dtypes: fusedHalves, note: 'The left matrix, [m, k] or [batch, m, k].' }
  x2: { type: tensor, note: 'The right matrix, [k, n]: contiguous or a transposed view, since the library reads no other strides.' }
  bias: { type: tensor, optional: true }
  output: { type: tensor, direction: out, dtypes: fusedHalves, defaultShape: 'withSize(x1.shape, -1, n)', defaultFormat: ND, contiguous: true }
rules:
  - use: equal(reduceOp, 'sum')
  - { use: 'fusedShape(x2, [k, n])', when: '!tiled' }
  - { use: 'fusedShape(output, withSize(x1.shape, -1, n))', when: '!tiled' }
  - { use: 'fusedShape(bias, [n])', when: '!tiled' }
  - { use: fusedContiguousOrSwapped(x2), when: '!tiled && !x1.empty && !x2.empty', products: atlas-a2, since: 9.0.0 }
  - { use: 'equal(commTurn, 0)', when: '!x1.empty && !x2.empty', status: 561002 }
