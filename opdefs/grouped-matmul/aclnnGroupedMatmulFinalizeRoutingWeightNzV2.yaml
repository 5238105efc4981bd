# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulFinalizeRoutingWeightNzV2
summary: Multiplies tokens by their experts' tiled weights with offsets, and adds the weighted results to the rows that they came from.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [finalizeRoutingTiled, finalizeRoutingOffset, finalizeRoutingTuned]
without: ['equal(dtype, 0)']
params:
  x1: { type: tensor, dtypes: { ascend-950: [+float8s, +float4_e2m1] } }
  x2:
    type: tensor
    formats: [public, FRACTAL_NZ, FRACTAL_NZ_C0_32]
    dtypes: { all: int8, a2-a3: [+int32, +int4], ascend-950: [+float8s, +float4_e2m1] }
  scale: { type: tensor, dtypes: { ascend-950: [+float8_e8m0, -int64] } }
  bias: tensor
  offsetOptional: tensor
  antiquantScaleOptional: tensor
  antiquantOffsetOptional: tensor
  pertokenScaleOptional: { type: tensor, dtypes: { ascend-950: [+float8_e8m0] } }
  groupList: tensor
  sharedInput: tensor
  logit: tensor
  rowIndex: tensor
  dtype: int64
  sharedInputWeight: float
  sharedInputOffset: int64
  transposeX1: bool
  transposeX2: bool
  groupListType: int64
  tuningConfigOptional: ints
  out: { type: tensor, direction: out }
rules:
  - { id: dtype, use: 'equal(dtype, 0)', products: a2-a3 }
  - { use: present(pertokenScaleOptional), when: narrow, first: true }
  - { require: x2.format === FRACTAL_NZ, products: a2-a3, message: 'x2 has format {x2.format}, but must be in FRACTAL_NZ' }
  - dtypesOf: [x1, x2, scale, pertokenScaleOptional, rowIndex]
    rows:
      ascend-950:
        - [int8, int8, [float32, bfloat16], float32, indices]
        - [[float8_e4m3fn, hifloat8], x1.dtype, [float32, bfloat16], float32, int64]
        - [mxFloat8s, mxFloat8s, float8_e8m0, float8_e8m0, int64]
        - [[float4_e2m1, float8_e4m3fn], float4_e2m1, float8_e8m0, float8_e8m0, int64]
changes:
  8.5.0.alpha001:
    params:
      x2: { const: false }
