# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: finalizeRoutingTiled
extends: finalizeRouting
params:
  x1: { type: tensor, formats: ND }
  x2: { type: tensor, formats: FRACTAL_NZ, dtypes: [int8, int4] }
example: { x2: 'int4[2, 192, 128] FRACTAL_NZ' }
breaks:
  int4Depth: { x1: 'int8[4, 18496]', x2: 'int4[1, 18496, 128] FRACTAL_NZ', scale: 'int64[1, 1, 128]', bias: null, groupList: 'int64[1]' }
