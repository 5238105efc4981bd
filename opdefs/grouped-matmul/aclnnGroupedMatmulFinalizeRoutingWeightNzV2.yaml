# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulFinalizeRoutingWeightNzV2
summary: Multiplies tokens by their experts' tiled weights with offsets, and adds the weighted results to the rows that they came from.
releases: [8.5.0.alpha001]
products: a2-a3
extends: [finalizeRoutingTiled, finalizeRoutingOffset]
params:
  x1: tensor
  x2: { type: tensor, const: false, dtypes: [int8, int4, int32] }
  scale: tensor
  bias: tensor
  offsetOptional: tensor
  antiquantScaleOptional: tensor
  antiquantOffsetOptional: tensor
  pertokenScaleOptional: tensor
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
