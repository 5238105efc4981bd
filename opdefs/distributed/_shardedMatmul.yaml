# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: shardedMatmul
extends: collective
let:
  idle: x1.empty
params:
  x1: { type: tensor, rank: 2, dtypes: fusedHalves, note: 'The left matrix, [m, k].' }
  x2: { type: tensor, rank: 2, dtype: x1.dtype, note: 'The right matrix, [k, n]: contiguous or a transposed view, since the library reads no other strides.' }
  bias: { type: tensor, optional: true, dtype: x1.dtype }
  output: { type: tensor, direction: out, dtype: x1.dtype, contiguous: true }
rules:
  - { require: 'x1.shape[1] > 0', message: 'x1 has shape {x1.shape}, but must have some columns' }
  - accept: idle
  - { require: '!swappedView(x1)', message: 'x1 has strides {x1.strides}, but must not be a transposed view' }
  - use: fusedDepth(x1.shape[1], x2.shape[0])
  - { require: 'x1.shape[1] >= 256 && x1.shape[1] < 65535', message: 'k is {x1.shape[1]} (allowed: 256 to 65534)' }
  - { require: 'output.shape[1] === x2.shape[1]', message: 'output has shape {output.shape}, but must have {x2.shape[1]} columns' }
  - { use: fusedContiguousOrSwapped(x2), products: atlas-a2, since: 9.0.0 }
  - { use: 'equal(commTurn, 0)', status: 561002 }
  - { use: 'fusedShape(bias, [x2.shape[1]])', products: ascend-950, status: 561002 }
breaks:
  'x1.shape[1] >= 256 && x1.shape[1] < 65535': { x1: 'float16[2, 8]', x2: 'float16[8, 4]' }
