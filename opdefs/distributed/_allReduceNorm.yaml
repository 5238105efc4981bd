# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: allReduceNorm
extends: summing
let:
  tiled: x2.format === FRACTAL_NZ
  k: x1.shape[-1]
  n: residual.shape[2]
params:
  x1: { type: tensor, rank: 2..3, dtypes: fusedHalves, note: 'The left matrix, [m, k] or [batch, s, k].' }
  x2: { type: tensor, note: 'The right matrix, [k, n]: contiguous or a transposed view, since the library reads no other strides.' }
  bias: { type: tensor, optional: true, shape: '[n]' }
  residual: { type: tensor, rank: 3, dtypes: fusedHalves, note: 'Added to the summed product, [batch, s, n].' }
  gamma: { type: tensor, shape: '[n]', dtype: residual.dtype, note: Multiplies the normalized values. }
  epsilon: { type: double, default: 0.000001, note: Added to the mean square. }
  normOut: { type: tensor, direction: out, defaultShape: residual.shape, dtype: residual.dtype, contiguous: true }
rules:
  - { use: 'fusedShape(x2, [k, n])', when: '!tiled' }
  - require: prod(x1.shape.slice(0, -1)) === residual.shape[0] * residual.shape[1]
    message: x1 has shape {x1.shape} and residual has {residual.shape}, but they must have as many rows
  - { use: 'equal(commTurn, 0)', when: '!residual.empty', status: 561002 }
  - { use: 'sameShape(normOut, residual)', when: '!residual.empty', status: 561002 }
  - { id: epsilon, require: epsilon > 0 && epsilon < 1, when: '!residual.empty', status: 561002, message: 'epsilon is {epsilon}, but must lie between 0 and 1' }
example: { x1: 'float16[2, 4]', x2: 'float16[4, 3]', residual: 'float16[1, 2, 3]', gamma: 'float16[3]' }
