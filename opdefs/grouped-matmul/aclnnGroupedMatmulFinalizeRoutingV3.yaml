# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulFinalizeRoutingV3
summary: Multiplies tokens by their experts' int4 or block-scaled weights and adds the weighted results to their rows, with a hint for tuning.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [aclnnGroupedMatmulFinalizeRoutingV2, finalizeRoutingTuned]
params:
  x1: { type: tensor, dtypes: { ascend-950: [+float8_e5m2, +float8_e4m3fn, +float4_e2m1, -int8] } }
  x2: { type: tensor, const: false, dtypes: { ascend-950: [+float8_e5m2, +float8_e4m3fn, +float4_e2m1, -int32] } }
  scaleOptional: { type: tensor, dtypes: { ascend-950: [+float8_e8m0, -float32, -int64, -bfloat16] } }
  biasOptional: { type: tensor, optional: true }
  offsetOptional: tensor
  antiquantScaleOptional: tensor
  antiquantOffsetOptional: tensor
  pertokenScaleOptional: { type: tensor, dtypes: { ascend-950: [+float8_e8m0, -float32] } }
  groupListOptional: tensor
  sharedInputOptional: tensor
  logitOptional: tensor
  rowIndexOptional: { type: tensor, dtypes: { ascend-950: [-int32] } }
  dtype: int64
  sharedInputWeight: float
  sharedInputOffset: int64
  transposeX1: bool
  transposeX2: bool
  groupListType: int64
  tuningConfigOptional: ints
  out: { type: tensor, direction: out }
rules:
  - dtypesOf: [x1, x2]
    rows: { ascend-950: [[mxFloat8s, mxFloat8s], [float4_e2m1, float4_e2m1], [float8_e4m3fn, float4_e2m1]] }
  - { use: present(biasOptional), products: a2-a3, before: 9.0.0, first: true }
