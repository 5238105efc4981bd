# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulFinalizeRoutingV3
summary: Multiplies tokens by their experts' int4 weights and adds the weighted results to their rows, with a hint for tuning.
releases: [8.5.0.alpha001]
products: a2-a3
extends: aclnnGroupedMatmulFinalizeRoutingV2
params:
  x1: tensor
  x2: { type: tensor, const: false }
  scaleOptional: tensor
  biasOptional: tensor
  offsetOptional: tensor
  antiquantScaleOptional: tensor
  antiquantOffsetOptional: tensor
  pertokenScaleOptional: tensor
  groupListOptional: tensor
  sharedInputOptional: tensor
  logitOptional: tensor
  rowIndexOptional: tensor
  dtype: int64
  sharedInputWeight: float
  sharedInputOffset: int64
  transposeX1: bool
  transposeX2: bool
  groupListType: int64
  tuningConfigOptional: { type: ints, optional: true, note: Its first item is the expected number of tokens for an expert. }
  out: { type: tensor, direction: out }
