# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantMatmulAllReduce
summary: Multiplies a float matrix by a quantized one, and sums the product over the ranks of a communicator.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, atlas-a2, ascend-950]
extends: [allReduceAdd, antiquant]
params:
  x1: { type: tensor, dtypes: { all: float16, from-a2: [+bfloat16] } }
  x2: { type: tensor, dtypes: { all: [int8, int4], ascend-950: [+float8s] } }
  bias: tensor
  antiquantScale: tensor
  antiquantOffset: tensor
  x3: tensor
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  antiquantGroupSize: int64
  output: { type: tensor, direction: out, const: true, dtype: x1.dtype }
let:
  groupAlignment: 'x2.dtype === int4 ? 64 : 32'
rules:
  - require: bias.dtype === x1.dtype || (bias.dtype === float32 && x1.dtype === bfloat16 && isFloat(x2.dtype))
    message: bias is {bias.dtype}, but x1 is {x1.dtype}
  - { use: 'sameDtype(bias, x1)', products: ascend-950, since: 9.1.0 }
  - { use: 'fusedDtypes(x2, [int8, int4, float8_e4m3fn, hifloat8])', products: ascend-950, since: 9.1.0 }
  - { use: notEmpty(output), when: '!tiled', since: 9.1.0 }
  - { use: fusedContiguousOrSwapped(antiquantScale), when: '!x1.empty && !x2.empty', products: atlas-a2, since: 9.0.0 }
  - { use: fusedContiguousOrSwapped(antiquantOffset), when: '!x1.empty && !x2.empty', products: atlas-a2, since: 9.0.0 }
  - { use: 'scalesLaidOutLike(antiquantScale, x2)', when: '!tiled', products: from-a2 }
  - { use: 'scalesLaidOutLike(antiquantOffset, x2)', when: '!tiled', products: from-a2 }
  - { use: 'atMost(k, 65535)', products: from-a2, status: 561002 }
  - { use: 'atMost(n, 65535)', when: '!tiled', products: from-a2, status: 561002 }
  - id: byColumn
    require: antiquantGroupSize === 0 && (antiquantScale.numel > 1 || n === 1)
    when: k > 0 && (tiled || isFloat(x2.dtype))
    products: from-a2
    status: 561002
    message: antiquantScale has shape {antiquantScale.shape}, but a float8 or FRACTAL_NZ weight needs one scale for each column
  - { use: fusedAbsent(antiquantOffset), when: isFloat(x2.dtype), products: ascend-950, status: 561002 }
  - id: groupAlignment
    require: k % groupAlignment === 0 && n % groupAlignment === 0
    when: antiquantGroupSize > 0 && k > 0
    products: ascend-950
    status: 561002
    message: k is {k} and n is {n}, but with groups of scales both must be multiples of {groupAlignment}
breaks:
  fusedContiguousOrSwapped(antiquantScale): { x1: 'float16[2, 4]', x2: 'int8[4, 3]', antiquantScale: 'float16[3] expanded', $product: atlas-a2 }
  groupAlignment: { x1: 'float16[2, 64]', x2: 'int8[64, 3]', antiquantScale: 'float16[2, 3]', antiquantGroupSize: 32, $product: ascend-950 }
