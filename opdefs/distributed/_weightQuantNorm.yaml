# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: weightQuantNorm
extends: [allReduceNorm, antiquant]
params:
  x1: { type: tensor, dtype: residual.dtype }
  x2: { type: tensor, dtypes: [int8, int4] }
  bias: { type: tensor, dtype: residual.dtype }
example: { x1: 'float16[2, 4]', x2: 'int8[4, 3]', antiquantScale: 'float16[1]', residual: 'float16[1, 2, 3]', gamma: 'float16[3]' }
