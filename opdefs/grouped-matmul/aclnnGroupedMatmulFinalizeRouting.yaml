# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulFinalizeRouting
summary: Multiplies tokens by their experts' int4 weights, and adds the weighted results to the rows that they came from.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: finalizeRoutingPacked
rename: { x1: x, x2: w, transposeX1: transposeX, transposeX2: transposeW, out: y }
params:
  x: tensor
  w: { type: tensor, const: false }
  scaleOptional: tensor
  biasOptional: tensor
  pertokenScaleOptional: tensor
  groupListOptional: tensor
  sharedInputOptional: tensor
  logitOptional: tensor
  rowIndexOptional: tensor
  dtype: int64
  sharedInputWeight: float
  sharedInputOffset: int64
  transposeX: bool
  transposeW: bool
  groupListType: int64
  y: { type: tensor, direction: out }
