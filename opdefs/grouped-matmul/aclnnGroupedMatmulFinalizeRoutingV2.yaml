# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulFinalizeRoutingV2
summary: Multiplies tokens by their experts' int4 weights with offsets, and adds the weighted results to the rows that they came from.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: [finalizeRoutingPacked, finalizeRoutingOffset]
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
  out: { type: tensor, direction: out }
rules:
  - { use: fusedAbsent(antiquantScaleOptional), first: true, status: 161001 }
  - { use: fusedAbsent(antiquantOffsetOptional), first: true, status: 161001 }
