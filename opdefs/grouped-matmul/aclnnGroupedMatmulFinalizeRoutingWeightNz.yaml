# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulFinalizeRoutingWeightNz
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
params:
  x1: { type: tensor, rank: 2, formats: public, dtypes: int8 }
  x2: { type: tensor, rank: 5, formats: FRACTAL_NZ, dtypes: int8 }
  scale: { type: tensor, rank: 2, formats: public, dtypes: int64 }
  bias: { type: tensor, optional: true, formats: public, dtypes: float32 }
  pertokenScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  groupList: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  sharedInput: { type: tensor, rank: 1, formats: public, dtypes: bfloat16 }
  logit: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  rowIndex: { type: tensor, rank: 1, formats: public, dtypes: indices }
  dtype: int64
  sharedInputWeight: float
  sharedInputOffset: int64
  transposeX1: bool
  transposeX2: bool
  groupListType: int64
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: float32 }
changes:
  8.1.RC1:
    params:
      x1: { cName: x }
      x2: { cName: w }
      scale: { cName: scaleOptional, optional: true }
      bias: { cName: biasOptional }
      groupList: { cName: groupListOptional, optional: true }
      sharedInput: { cName: sharedInputOptional, optional: true }
      logit: { cName: logitOptional, optional: true }
      rowIndex: { cName: rowIndexOptional, optional: true }
      transposeX1: { cName: transposeX }
      transposeX2: { cName: transposeW }
      out: { cName: y }
