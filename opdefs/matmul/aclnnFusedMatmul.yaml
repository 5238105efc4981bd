# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedMatmul
summary: Multiplies matrices, adds a bias and applies one more operation, in a single kernel.
extends: cubeMath
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
let:
  takesX3: "['add', 'mul'].includes(fusedOpType)"
  isGelu: "['gelu_erf', 'gelu_tanh'].includes(fusedOpType)"
  isPlain: "['', 'relu'].includes(fusedOpType)"
params:
  x1: { type: tensor, rank: 2..6, dtypes: floats }
  x2: { type: tensor, rank: 2..6, dtypes: floats, dtype: x1.dtype }
  bias: { type: tensor, optional: true, dtypes: floats }
  x3:
    type: tensor
    optional: true
    rank: 2..3
    dtypes: floats
    dtype: x1.dtype
    note: The other operand of 'add' and 'mul'.
  fusedOpType:
    type: string
    values: ['', 16cast32, add, mul, gelu_erf, gelu_tanh, relu]
    note: What follows the product; '16cast32' gives a float32 result.
  cubeMathType: int8
  y:
    type: tensor
    direction: out
    const: true
    rank: 2..6
    dtypes: floats
    defaultShape: matmulShape(x1.shape, x2.shape)
    dtype: "fusedOpType === '16cast32' ? float32 : x1.dtype"
rules:
  - require: isPlain || takesX3 || isGelu || fusedOpType === '16cast32'
    message: fusedOpType is {fusedOpType}, but must be '', '16cast32', 'add', 'mul', 'gelu_erf', 'gelu_tanh' or 'relu'
    first: true
  - require: bias === null || !isGelu
    message: bias cannot be given with {fusedOpType}
    status: 161001
    first: true
  - { use: present(x3), when: takesX3, first: true }
  - require: 'x1.rank <= (isPlain ? 6 : isGelu ? 2 : 3)'
    message: x1 has {x1.rank} axes, which is too many for {fusedOpType}
    breaks: { x1: 'float16[1, 2, 3]', x2: 'float16[1, 3, 4]', fusedOpType: gelu_erf }
  - use: sameRank(x2, x1)
  - use: sameRank(y, x1)
  - when: isPlain
    require: x2.shape.slice(0, -2) === x1.shape.slice(0, -2) && y.shape.slice(0, -2) === x1.shape.slice(0, -2)
    message: x1, x2 and y have shapes {x1.shape}, {x2.shape} and {y.shape}, but must have the same batch axes
  - require: 'y.rank === 2 ? x3.shape === y.shape : x3.rank === 2 || [1, y.shape[0]].includes(x3.shape[0])'
    message: x3 has shape {x3.shape}, which does not fit the product's {y.shape}
    param: x3
  - use: oneOf(bias.dtype, [x1.dtype, float32])
  - require: '![x1.format, x2.format, y.format].includes(FRACTAL_NZ)'
    message: x1, x2 and y have formats {[x1.format, x2.format, y.format]}, but none may be FRACTAL_NZ
  - use: notFractalNz(bias)
  - use: notFractalNz(x3)
  - require: x1.dtype !== float32 || (cubeMathType === 3 && (isPlain || takesX3))
    message: x1 is {x1.dtype}, which needs cubeMathType 'useHf32' and fusedOpType '', 'relu', 'add' or 'mul'
  - use: cubeMode(cubeMathType, -1)
  - { use: 'innerSizesAgree(x1, x2)', status: 561103 }
example: { x1: 'float16[2, 3]', x2: 'float16[3, 4]', bias: null, x3: null, fusedOpType: relu }
changes:
  8.5.0, 9.0.0:
    params:
      x1: { rank: 2 }
      x2: { rank: 2 }
      y: { rank: 2 }
