# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulFinalizeRoutingWeightNzV2
summary: Multiplies tokens by their experts' tiled weights with offsets, and adds the weighted results to the rows that they came from.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [finalizeRoutingTiled, finalizeRoutingOffset]
params:
  x1: { type: tensor, dtypes: { ascend-950: [+hifloat8, +float8_e4m3fn] } }
  x2: { type: tensor, dtypes: { all: int8, a2-a3: [+int32, +int4], ascend-950: [+hifloat8, +float8_e4m3fn, +float4_e2m1] } }
  scale: { type: tensor, dtypes: { ascend-950: [+float8_e8m0, -int64] } }
  bias: { type: tensor, dtypes: { a2-a3: any, ascend-950: bfloat16 } }
  offsetOptional: tensor
  antiquantScaleOptional: { type: tensor, dtypes: { a2-a3: any, ascend-950: float32 } }
  antiquantOffsetOptional: { type: tensor, dtypes: { a2-a3: any, ascend-950: float32 } }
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
  tuningConfigOptional: { type: ints, optional: true, note: Its first item is the expected number of tokens for an expert. }
  out: { type: tensor, direction: out }
rules:
  - { use: present(pertokenScaleOptional), when: narrow, first: true }
changes:
  8.5.0.alpha001:
    params:
      x2: { const: false }
unread:
  - '9.1.0 aclnnGroupedMatmulFinalizeRoutingWeightNzV2.md:425,445: the combinations of dtypes, whose tables seem to leave out some cases'
