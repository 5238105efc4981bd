# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulFinalizeRoutingWeightNz
summary: Multiplies tokens by their experts' weights in FRACTAL_NZ tiles, and adds the weighted results to the rows that they came from.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: finalizeRoutingTiled
params:
  x1: tensor
  x2: tensor
  scale: tensor
  bias: tensor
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
  out: { type: tensor, direction: out }
changes:
  8.1.RC1:
    params:
      x1: { cName: x }
      x2: { cName: w }
      scale: { cName: scaleOptional }
      bias: { cName: biasOptional }
      groupList: { cName: groupListOptional }
      sharedInput: { cName: sharedInputOptional }
      logit: { cName: logitOptional }
      rowIndex: { cName: rowIndexOptional }
      transposeX1: { cName: transposeX }
      transposeX2: { cName: transposeW }
      out: { cName: y }
