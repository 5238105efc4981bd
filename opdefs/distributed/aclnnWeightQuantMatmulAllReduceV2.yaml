# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantMatmulAllReduceV2
releases: [9.1.0]
products: [atlas-a2, ascend-950]
params:
  x1: { type: tensor, rank: 2..3, dtypes: [float16, bfloat16] }
  x2:
    type: tensor
    rank: 2
    formats: [public, FRACTAL_NZ]
    dtypes: { all: [int8, int4], ascend-950: [+hifloat8, +float8_e4m3fn] }
  bias: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  antiquantScale: { type: tensor, rank: 1..2, formats: public, dtypes: [float16, bfloat16] }
  antiquantOffset: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: [float16, bfloat16] }
  x3: { type: tensor, optional: true, rank: 2..3, formats: public, dtypes: [float16, bfloat16] }
  group: string
  reduceOp: string
  commMode: string
  commTurn: int64
  streamMode: int64
  antiquantGroupSize: int64
  output: { type: tensor, direction: out, rank: 2..3, formats: public, const: true, dtypes: [float16, bfloat16] }
rules:
  - dtypesOf: [x1, x2, bias, antiquantScale, antiquantOffset, x3, output]
    rows:
      atlas-a2:
        - [bfloat16, [int8, int4], [bfloat16, null], bfloat16, [bfloat16, null], [bfloat16, null], bfloat16]
        - [float16, [int8, int4], [float16, null], float16, [float16, null], [float16, null], float16]
      ascend-950:
        - [bfloat16, [int8, int4], [bfloat16, null], bfloat16, [bfloat16, null], [bfloat16, null], bfloat16]
        - [bfloat16, [hifloat8, float8_e4m3fn], [bfloat16, null], bfloat16, [bfloat16, null], [bfloat16, null], bfloat16]
        - [float16, [int8, int4], [float16, null], float16, [float16, null], [float16, null], float16]
        - [float16, [hifloat8, float8_e4m3fn], [float16, null], float16, [float16, null], [float16, null], float16]
unread:
  - '9.1.0 aclnnWeightQuantMatmulAllReduceV2.md:261,266,269: error conditions that are not rules yet'
