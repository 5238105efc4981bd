# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantRowScaled
extends: quantScaled
params:
  x1Scale: { type: tensor, optional: true, dtypes: { all: float32, ascend-950: [+float8_e8m0] }, note: Scales the rows of the product. }
example: { x1: 'int8[2, 4]', x2: 'int8[4, 2]', x2Scale: 'uint64[1]' }
breaks:
  int4Layout: { x1: 'int4[2, 3]', x2: 'int4[3, 2]' }
rules:
  - id: rowDtypes
    dtypesOf: [x1, x2, x1Scale, x2Scale, bias, out]
    when: x1Scale !== null
    rows:
      all:
        - [int8, int8, float32, float32, int32, float16]
      from-a2:
        - [int8, int8, float32, float32, [float16, float32], float16]
        - [int8, int8, float32, [float32, bfloat16], [int32, bfloat16, float32], bfloat16]
        - [packedInt4s, packedInt4s, float32, float32, [int32, float16, float32], float16]
        - [packedInt4s, packedInt4s, float32, [float32, bfloat16], [int32, bfloat16, float32], bfloat16]
      a2-a3:
        - [int8, packedInt4s, float32, packedScales, any, fusedHalves]
      ascend-950:
        - [hifloat8, hifloat8, float32, float32, float32, floats]
        - [ieeeFloat8s, ieeeFloat8s, [float32, float8_e8m0], x1Scale.dtype, float32, floats]
        - [float4_e2m1, float4_e2m1, float8_e8m0, float8_e8m0, float32, floats]
        - [ieeeFloat8s, [float4_e2m1, float32], float8_e8m0, float8_e8m0, float16, float16]
        - [ieeeFloat8s, [float4_e2m1, float32], float8_e8m0, float8_e8m0, bfloat16, bfloat16]
  - { id: rowScale, use: 'fusedShapes(x1Scale, isInteger(x1.dtype) ? [[m]] : [[m], [1]])', when: x2Scale.rank === 1 }
